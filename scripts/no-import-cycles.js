// An ESLint rule against circular imports. The published ones overlook `import type`, which ties files together
// for a reader just as much.
import { readFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import ts from 'typescript';

const fileOf = (importer, specifier) => resolve(dirname(importer), specifier.replace(/\.js$/, '.ts'));
const importsByFile = new Map();

function importsOf(file) {
  const text = ts.sys.fileExists(file) ? readFileSync(file, 'utf8') : '';
  if (importsByFile.get(file)?.text !== text) {
    const specifiers = ts.preProcessFile(text).importedFiles.map(({ fileName }) => fileName);
    const files = specifiers.filter((each) => each.startsWith('.')).map((each) => fileOf(file, each));
    importsByFile.set(file, { text, files });
  }
  return importsByFile.get(file).files;
}

/** A chain of imports from one file to another, through none of the files that were seen. */
function chainOf(from, to, seen) {
  if (from === to) return [to];
  if (seen.has(from)) return undefined;
  seen.add(from);
  for (const next of importsOf(from)) {
    const rest = chainOf(next, to, seen);
    if (rest) return [from, ...rest];
  }
  return undefined;
}

export default {
  meta: { type: 'problem', messages: { cycle: 'This import goes round in a circle: {{chain}}' } },
  create(context) {
    const seen = new Set();
    const check = ({ source }) => {
      if (!source?.value?.startsWith('.')) return;
      const chain = chainOf(fileOf(context.filename, source.value), context.filename, seen);
      const names = chain?.map((file) => relative(context.cwd, file));
      if (names) context.report({ node: source, messageId: 'cycle', data: { chain: names.join(' → ') } });
    };
    return { 'ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration': check };
  },
};
