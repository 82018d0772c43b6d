// Edits to files that a test finds in the repository.
import type { Cases } from '../../support/traced/selection.js';

// The paths are spelt backwards, so that no key holds a file for being named.
const at = (path: string) =>
  `file(new StringBuilder("${[...path].reverse().join('')}").reverse().toString())`;
const read = (path: string) => `Files.readString(${at(path)})`;
const names = (path: string) => `new TreeSet<>(List.of(${at(path)}.toFile().list()))`;
const WRITE = `Files.writeString(${at('data/out')}, "a");`;

export const selects: Cases = {
  'a file that was read': { files: { 'data/a': '«a¦b»' }, run: read('data/a') },
  'a file that git ignores': { files: { 'a.local': '«a¦b»' }, run: read('a.local') },
  'a file that is ignored by default': { files: { 'README.md': '«a¦b»' }, run: read('README.md') },
  'a comment in a source that was read': {
    main: 'class A {} // «a¦b»',
    run: `Files.readString(file("app/src/main/java/" + Subject.class.getPackageName() + "/Main.java"))`,
  },
  'a file that was absent': { files: { 'data/a': '«¦a»' }, run: `Files.exists(${at('data/a')})` },
  'a file that could not be opened': {
    files: { 'data/a': '«¦a»' },
    run: `try { return ${read('data/a')}; } catch (IOException absent) { return 0; }`,
  },
  'a deleted file': { files: { 'data/a': '«a¦»' }, run: `${at('data/a')}.toFile().exists()` },
  'the size of a file': { files: { 'data/a': '«a¦bb»' }, run: `Files.size(${at('data/a')})` },
  'a file that becomes executable': {
    files: { 'data/a': '«##¦#!»' },
    run: `Files.isExecutable(${at('data/a')})`,
  },
  'a file that becomes a folder': {
    files: { 'data/a«¦/b»': 'a' },
    run: `Files.isDirectory(${at('data/a')})`,
  },
  'a new file in a listed folder': { files: { 'data/a': 'a', 'data/b': '«¦b»' }, run: names('data') },
  'a new file deep in a walked folder': {
    files: { 'data/in/a': 'a', 'data/in/b': '«¦b»' },
    run: `Files.walk(${at('data')}).count()`,
  },
  'the target of a link': { files: { 'data/a': '«a¦b»', link: '-> data/a' }, run: read('link') },
  'a link to a folder that leads elsewhere': {
    files: { 'one/a': 'a', 'two/a': 'b', link: '-> «one¦two»' },
    run: read('link/a'),
  },
  'a link that was only resolved': {
    files: { one: 'a', two: 'a', link: '-> «one¦two»' },
    run: `Files.readSymbolicLink(${at('link')})`,
  },
  'a link that leads nowhere': {
    files: { link: '«¦-> nowhere»' },
    run: `Files.isSymbolicLink(${at('link')})`,
  },
  'a file that is checked in where the test writes its own': {
    files: { 'data/a': 'a', 'data/out': '«¦b»' },
    run: `if (!Files.exists(${at('data/out')})) ${WRITE} return ${read('data/out')};`,
  },
  'a file that is checked in where the test only makes one': {
    files: { 'data/a': 'a', 'data/out': '«¦b»' },
    run: `${at('data/out')}.toFile().createNewFile()`,
  },
  'a file that is checked in where the test lists, and then writes one': {
    files: { 'data/a': 'a', 'data/out': '«¦b»' },
    run: `Object before = ${names('data')}; ${WRITE} return before;`,
  },
  'a deleted folder that the test writes into': { files: { 'data/a': '«a¦»' }, run: `${WRITE} return 1;` },
  'a new file in a listed folder that a later task writes into': {
    files: { 'docs/a': 'a', 'docs/b': '«¦b»' },
    run: names('docs'),
  },
  'a file that was absent from a folder that a later task writes into': {
    files: { 'docs/a': 'a', 'docs/in/b': '«¦b»' },
    run: `Files.exists(${at('docs/in/b')})`,
  },
  'what another task wrote': { files: { 'other/source': '«a¦b»' }, run: read('other/build/made/file') },
  'what another task wrote, and the test opens to write': {
    files: { 'other/source': '«a¦b»' },
    run: `new RandomAccessFile(${at('other/build/made/file')}.toFile(), "rw").readLine()`,
  },
  'a listed folder that another task writes into': {
    files: { 'other/source': '«¦a»', 'other/build/made/old': 'a' },
    run: names('other/build/made'),
  },
};

export const saves: Cases = {
  'code that could search the class path, and read no class': {
    run: 'Subject.class.getProtectionDomain().getCodeSource() != null',
  },
  'a file that only a process could read, when none was started': {
    files: { 'data/a': '«a¦b»' },
    run: 'new ProcessBuilder("cat").command()',
  },
  'a file that was not touched': { files: { 'data/a': 'a', 'data/b': '«a¦bb»' }, run: read('data/a') },
  'a file that was only looked for': { files: { 'data/a': '«a¦b»' }, run: `Files.exists(${at('data/a')})` },
  'the content of a file in a listed folder': { files: { 'data/a': '«a¦bb»' }, run: names('data') },
  'a file that the test wrote and left': {
    files: { 'data/a': '«a¦b»' },
    run: `${WRITE} return ${read('data/out')} + ${names('data')};`,
  },
  'a file that the test wrote into the build folder': {
    run: `Files.createDirectories(${at('app/build/out')}); return Files.size(Files.writeString(${at('app/build/out/a')}, "a"));`,
  },
};
