import { posix } from 'node:path';
import { SaxesParser } from 'saxes';
import type { Tree } from './tree.js';

/** The classes with a failed test case in one JUnit XML report. */
export function failedClassesIn(xml: string): string[] {
  const failed = new Set<string>();
  let current: string | undefined;
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => {
    if (name === 'testcase') current = attributes.classname;
    else if ((name === 'failure' || name === 'error') && current !== undefined) failed.add(current);
  });
  // Gradle copies test output into the report, characters that XML forbids included.
  parser.on('error', (error) => {
    if (!/disallowed character|malformed character entity/.test(error.message)) throw error;
  });
  parser.write(xml).close();
  return [...failed];
}

/** The JUnit 4 suites of a module that list a class. Reports name only the member, but it is the suite that runs. */
export function suitesOf(className: string, module: string, tree: Tree): string[] {
  return Object.entries(tree).flatMap(([path, text]) => {
    const members = path.startsWith(`${module}/`) && /SuiteClasses\(([^)]*)\)/.exec(text)?.[1];
    if (!members) return [];
    const packageName = /^package ([\w.]+)/m.exec(text)?.[1] ?? '';
    const isListed = [...members.matchAll(/([\w.]+)\.class/g)].some(
      ({ 1: name = '' }) =>
        className === name ||
        className === `${packageName}.${name}` ||
        (className.endsWith(`.${name}`) && text.includes(`import ${className};`)),
    );
    return isListed ? [`${packageName}.${posix.parse(path).name}`] : [];
  });
}
