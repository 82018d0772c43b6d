// Files that a test reads from the disk, and not through its class path.
import { memoize } from '../../../base/memoize.js';
import { parentOf } from '../../../base/paths.js';
import type { Resource } from '../../../bytecode/summary.js';
import { textOf } from '../../classes/classpath/resources.js';
import { Behaviour, type Node } from '../../classes/graph/node.js';
import { OUTPUT, type Reach } from '../../classes/graph/reach.js';
import { pathsIn, plainMentions, SOURCE_FILE, type Mentions } from '../../files/file-names.js';
import { foldersInCommand, SCRIPT } from '../../files/scan-signs.js';
import { settingMentions } from '../../tasks/named-files.js';
import { propertyIn } from '../../tasks/volatile.js';
import { climbs, fileUseOf, listsFolders, opensFiles, workingDirsIn } from './file-use.js';
import { isGroovyName } from './groovy-names.js';
import { POLICY, withoutComments } from '../resources.js';
import { when, type Rule } from '../rule.js';

/** Binary files, such as a serialized object, may name classes. These do not, or are code themselves. */
const NAMES_NO_CLASS = /\.(md|adoc|html|gradle|png|jpg|gif|jar|zip)$/;

function fileNode(path: string, reach: Reach): Node {
  const title = `file ${path}`;
  return reach.node(title, () => ({
    title,
    hash: reach.runtime.files.idOf(path),
    // Bytecode may name a source that no text does, as Groovy's names its own. The task's facts lack such a file.
    fact: [SOURCE_FILE.test(path) ? reach.outlineGroup : `files named for ${reach.runtime.task.id}`, title],
    outline: SOURCE_FILE.test(path)
      ? () => [reach.outlineGroup, title, reach.runtime.files.idOf(path)]
      : undefined,
    edges: () => {
      const { toolFiles, workingDir } = reach.runtime;
      const text =
        SOURCE_FILE.test(path) || NAMES_NO_CLASS.test(path) ? '' : (reach.runtime.textOf(path) ?? '');
      const opened = reach.names.classesIn(text).flatMap((type) => reach.open(type.name) ?? []);
      const searched = SCRIPT.test(path) ? foldersInCommand(text, workingDir, parentOf(path)) : [];
      return [
        // Tool files include each other in ways that only their tools know.
        ...[...opened, ...(toolFiles.paths.has(path) ? [everyToolFile(reach)] : [])].map((to) => ({ to })),
        ...searched.map((folder) => ({ to: folderNode(folder, reach), when: Behaviour.startsProcesses })),
      ];
    },
  }));
}

function folderNode(path: string, reach: Reach): Node {
  return reach.bundle(`folder ${path === '' ? '.' : path}`, () =>
    reach.runtime.files.names.filesUnder(path).map((file) => fileNode(file, reach)),
  );
}

/** Files that lead on to nothing, since code only might read them. */
function filesNode(title: string, paths: Iterable<string>, reach: Reach): Node {
  return reach.bundle(title, () =>
    [...paths].map((path) => ({ ...fileNode(path, reach), id: `unnamed ${path}`, edges: () => [] })),
  );
}

export const everyToolFile = (reach: Reach) =>
  filesNode('the files of other tools', reach.runtime.toolFiles.paths, reach);
export const everyScript = (reach: Reach) =>
  filesNode('the build logic', reach.runtime.toolFiles.scripts, reach);

export function versionedNamed(mentions: Mentions, reach: Reach): Node[] {
  const { files, workingDir } = reach.runtime;
  return files.names
    .resolve(mentions, workingDir)
    .map((path) => (files.idOf(path) === '' ? folderNode(path, reach) : fileNode(path, reach)));
}

function outputsNamed(mentions: Mentions, reach: Reach): Node[] {
  const { outputs, workingDir } = reach.runtime;
  // A bare word, such as `build` or `main`, is far more often something else than a task's output.
  const strings = [
    ...mentions.strings.filter((text) => /\w[./\\]\w/.test(text)),
    ...(mentions.strings.includes('build')
      ? mentions.strings.filter((text) => /^\w/.test(text)).map((text) => `build/${text}`)
      : []),
  ];
  return outputs.names
    .resolve({ ...mentions, strings }, workingDir)
    .filter((path) => !/(^|\/)build$/.test(path) || mentions.strings.some((text) => text.endsWith('/build')))
    .flatMap((path) => outputs.names.filesUnder(path))
    .map((path) =>
      reach.node(OUTPUT + path, () => {
        const [title, hash] = [`generated ${path}`, outputs.idOf(path)];
        return { title, hash, outline: () => [reach.outlineGroup, title, hash], edges: () => [] };
      }),
    );
}

function pathsNamed(mentions: Mentions, reach: Reach): Node[] {
  return [...versionedNamed(mentions, reach), ...outputsNamed(mentions, reach)];
}

/** One word, such as `src` or `/api`, is a path only to a test that has to do with files. */
const isWord = (text: string) => /^\/?[^./\\]+$/.test(text);

export const fileName: Rule = {
  name: 'file-name',
  says: 'a string names the file, or a folder above it',
  inCode: (code, owner, reach) => {
    const behaviours = [
      opensFiles(code, reach) ? reach.behaviour(Behaviour.opensFiles) : undefined,
      listsFolders(code, owner, reach) ? reach.behaviour(Behaviour.listsFolders) : undefined,
    ];
    const listed = workingDirsIn(code, owner, reach);
    if (code.strings.length + listed.length === 0) return behaviours;
    const all = [...new Set([...code.strings, ...code.strings.flatMap(pathsIn)])];
    const doing = { climbs: climbs(code, owner, reach), lists: false };
    const words = all.filter(isWord);
    const byWords = (strings: readonly string[]) =>
      pathsNamed({ ...doing, strings: [...strings, ...fileUseOf(owner).extensions] }, reach);
    const named = byWords(words);
    // A name such as `src` in `image.src` stands for a folder only to a test that lists some.
    const spelled = named.length > 0 ? words.filter((word) => !isGroovyName(word, owner, reach)) : words;
    const sure = new Set(spelled.length < words.length ? byWords(spelled) : named);
    return [
      ...behaviours,
      ...pathsNamed({ ...doing, strings: all.filter((text) => !isWord(text)) }, reach),
      ...named.map((to) => ({
        to,
        when: sure.has(to) || to.fact ? Behaviour.opensFiles : Behaviour.listsFolders,
      })),
      ...when(Behaviour.listsFolders, versionedNamed({ ...doing, lists: true, strings: listed }, reach)),
    ];
  },
};

/** What a resource says of source files is about the class path, which is covered by member. */
const pathsInText = (text: string) =>
  text.includes('\0') ? [] : [...new Set(pathsIn(text))].filter((word) => !SOURCE_FILE.test(word));
const pathsInWhole = memoize((resource: Resource) => pathsInText(textOf(resource) ?? ''));

/** Only the JDK reads a policy. In other formats a comment may be a directive, such as `#include`. */
function pathsInResource([path, resource]: readonly [string, Resource]): string[] {
  return path.endsWith(POLICY)
    ? pathsInText(withoutComments(path, textOf(resource) ?? ''))
    : pathsInWhole(resource);
}

export const resourceNamesFile: Rule = {
  name: 'resource-names-file',
  says: 'a resource names the file, or a folder above it',
  forAll: (reach) => {
    const strings = [...new Set(reach.runtime.resources.flatMap(pathsInResource))];
    return pathsNamed(plainMentions(strings), reach);
  },
};

/** The paths in settings. A folder goes to the code that names the property, if any does. */
const givenPaths = memoize((reach: Reach) => {
  const given = settingMentions(reach.runtime.task)
    .map(({ label, mentions }) => ({ property: propertyIn(label), nodes: pathsNamed(mentions, reach) }))
    .filter(({ nodes }) => nodes.length > 0);
  const asked = given.filter(
    ({ property, nodes }) => nodes.some((node) => !node.fact) && reach.classes.strings().has(property),
  );
  return { asked, others: given.filter((each) => !asked.includes(each)) };
});

export const settingNamesFile: Rule = {
  name: 'setting-names-file',
  says: 'a system property, variable or JVM argument holds the path of the file, or of a folder above it',
  inCode: (code, _, reach) =>
    givenPaths(reach).asked.flatMap(({ property, nodes }) => (code.strings.includes(property) ? nodes : [])),
  forAll: (reach) => givenPaths(reach).others.flatMap(({ nodes }) => nodes),
};
