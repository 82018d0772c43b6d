// Files that a test reads from the disk, and not through its class path.
import type { ClassSummary, References } from '../../bytecode/summary.js';
import type { Node } from '../classes/node.js';
import type { Reach } from '../classes/reach.js';
import { textOf } from '../classes/resources.js';
import { pathsIn, SOURCE_FILE, type Mentions } from '../file-names.js';
import { settingMentions } from '../task-keys.js';
import { propertyIn } from '../volatile.js';
import { isGroovy, opening, perGraph, type Rule } from './rule.js';

const FILE_TYPES = /^java\/(io\/File|nio\/file\/\w+)$/;
const LISTS =
  /^(walk\w*|list(Files\w*|DirectoryEntries\w*)?|iterateFiles\w*|find|newDirectoryStream|each(File|Dir)\w*|traverse)$/;
/** Binary files, such as a serialized object, may name classes. These do not, or are code themselves. */
const NAMES_NO_CLASS = /\.(md|adoc|html|gradle|png|jpg|gif|jar|zip)$/;

function fileNode(path: string, reach: Reach): Node {
  return reach.node(`file ${path}`, () => ({
    title: `file ${path}`,
    hash: reach.around.files.idOf(path),
    fact: [`files named for ${reach.around.task.id}`, `file ${path}`],
    edges: () => {
      const text =
        SOURCE_FILE.test(path) || NAMES_NO_CLASS.test(path) ? '' : (reach.around.textOf(path) ?? '');
      return opening(reach.names.classesIn(text), reach).flatMap((to) => (to ? { to } : []));
    },
  }));
}

function pathsNamed(mentions: Mentions, reach: Reach): Node[] {
  const { files, outputs, workingDir } = reach.around;
  const versioned = files.names.resolve(mentions, workingDir).map((path) => {
    const title = `folder ${path === '' ? '.' : path}`;
    return files.idOf(path) !== '' && files.names.filesUnder(path).length === 1
      ? fileNode(path, reach)
      : reach.bundle(title, () => files.names.filesUnder(path).map((file) => fileNode(file, reach)));
  });
  // A bare word, such as `build` or `main`, is far more often something else than a task's output.
  const strings = mentions.strings.filter((text) => /\w[./\\]\w/.test(text));
  const written = outputs.names
    .resolve({ ...mentions, strings }, workingDir)
    .filter((path) => !/(^|\/)build$/.test(path) || strings.some((text) => text.endsWith('/build')))
    .flatMap((path) => outputs.names.filesUnder(path))
    .map((path) =>
      reach.node(`output ${path}`, () => ({
        title: `generated ${path}`,
        hash: outputs.idOf(path),
        edges: () => [],
      })),
    );
  return [...versioned, ...written];
}

const habits = perGraph(() => new Map<ClassSummary, { climbs: boolean; lists: boolean }>());

/** What a class does with folders. A path and its use are often in different methods. */
function habitsOf(type: ClassSummary, reach: Reach) {
  let found = habits(reach).get(type);
  if (!found) {
    const parts = [type.header, ...type.methods];
    const onFiles = parts.flatMap((code) => code.calls).filter((call) => /File|Path/.test(call.owner));
    const names = [
      ...onFiles.map((call) => call.name),
      ...(isGroovy(type) ? parts.flatMap((code) => code.strings) : []),
    ];
    const climbs =
      names.some((name) => /^(getP|p)arent(File)?$|^resolveSibling$/.test(name)) ||
      parts.some((code) => code.strings.includes('..'));
    habits(reach).set(type, (found = { climbs, lists: names.some((name) => LISTS.test(name)) }));
  }
  return found;
}

function mentionsOf(code: References, owner: ClassSummary, reach: Reach): Mentions {
  const { climbs, lists } = habitsOf(owner, reach);
  const handlesFiles = code === owner.header || code.types.some((name) => FILE_TYPES.test(name));
  return {
    strings: [...new Set([...code.strings, ...code.strings.flatMap(pathsIn)])],
    climbs,
    lists: lists && handlesFiles,
  };
}

export const fileName: Rule = {
  name: 'file-name',
  says: 'a string names the file, or a folder above it',
  inCode: (code, owner, reach) =>
    code.strings.length === 0 ? [] : pathsNamed(mentionsOf(code, owner, reach), reach),
};

export const resourceNamesFile: Rule = {
  name: 'resource-names-file',
  says: 'a resource names the file, or a folder above it',
  forAll: (reach) => {
    const texts = reach.around.resources
      .map(([, resource]) => textOf(resource) ?? '')
      .filter((text) => !text.includes('\0'));
    // What it says of the class path is covered there, by member.
    const strings = [...new Set(texts.flatMap(pathsIn))].filter((word) => !SOURCE_FILE.test(word));
    return pathsNamed({ strings, climbs: false, lists: false }, reach);
  },
};

/** The paths in settings. A folder goes to the code that names the property, if any does. */
const givenPaths = perGraph((reach) => {
  const given = settingMentions(reach.around.task)
    .map(({ label, mentions }) => ({ property: propertyIn(label), nodes: pathsNamed(mentions, reach) }))
    .filter(({ nodes }) => nodes.length > 0);
  const isNamed = (property: string) =>
    reach.classes.all.some((type) =>
      [type.header, ...type.methods].some((code) => code.strings.includes(property)),
    );
  const asked = given.filter(({ property, nodes }) => nodes.some((node) => !node.fact) && isNamed(property));
  return { asked, others: given.filter((each) => !asked.includes(each)) };
});

export const settingNamesFile: Rule = {
  name: 'setting-names-file',
  says: 'a system property, variable or JVM argument holds the path of the file, or of a folder above it',
  inCode: (code, _, reach) =>
    givenPaths(reach).asked.flatMap(({ property, nodes }) => (code.strings.includes(property) ? nodes : [])),
  forAll: (reach) => givenPaths(reach).others.flatMap(({ nodes }) => nodes),
};
