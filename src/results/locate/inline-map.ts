// Kotlin numbers the lines of an inlined body past the end of the file, and explains them in the class's
// SourceDebugExtension attribute, in the format of JSR 45.

export interface Origin {
  readonly file: string;
  /** Binary, with dots. */
  readonly className: string;
  readonly line: number;
}

/**
 * Where a line was written and where it was called from.
 *
 * @param classFile Read as text, since the map is one constant in plain UTF-8.
 */
export function originsOf(classFile: string, line: number): { body?: Origin; call?: Origin } {
  const strata = classFile.slice(Math.max(0, classFile.indexOf('SMAP\n'))).split('\n*S ');
  const inStratum = (name: string) => lookUp(strata.find((each) => each.startsWith(`${name}\n`)) ?? '', line);
  return { body: inStratum('Kotlin'), call: inStratum('KotlinDebug') };
}

function lookUp(stratum: string, line: number): Origin | undefined {
  const [files = '', lines = ''] = (stratum.split('\n*E', 1)[0] ?? '').split('\n*L\n');
  let id = '';
  for (const entry of lines.split('\n')) {
    const [, input, file, repeat = '1', output, step = '1'] =
      /^(\d+)(?:#(\d+))?(?:,(\d+))?:(\d+)(?:,(\d+))?$/.exec(entry) ?? [];
    id = file ?? id;
    const offset = Math.floor((line - Number(output)) / Number(step));
    if (!(offset >= 0 && offset < Number(repeat))) continue;
    const [, name, path] = new RegExp(`^\\+ ${id} (.+)\\n(.+)$`, 'm').exec(files) ?? [];
    if (name === undefined || path === undefined) return undefined;
    return { file: name, className: path.replaceAll('/', '.'), line: Number(input) + offset };
  }
  return undefined;
}
