/** A jar's entries by path. */
export type Jar = Map<string, Buffer>;

/** Ends the name of the file in which a Gradle module lists the modules and libraries that it needs. */
export const DESCRIPTOR_SUFFIX = '-classpath.properties';

/** Jars by module or library name, without a version. */
export class Jars extends Map<string, Jar> {
  /** The jar of that name, which is added empty if there is none. */
  open(name: string): Jar {
    const jar = this.get(name) ?? new Map<string, Buffer>();
    this.set(name, jar);
    return jar;
  }
}

/** Everything that the jars' descriptors list under one of the keys, sorted. */
export function listedIn(jars: Iterable<Jar>, keys: readonly string[]): string[] {
  const items = new Set<string>();
  for (const jar of jars) {
    for (const [path, content] of jar) {
      if (!/^gradle-[^/]*(classpath|plugins)\.properties$/.test(path)) continue;
      for (const line of content.toString().split('\n')) {
        const [key = '', list = ''] = line.trim().split('=');
        if (keys.includes(key) && list) list.split(',').forEach((item) => items.add(item));
      }
    }
  }
  return [...items].sort();
}
