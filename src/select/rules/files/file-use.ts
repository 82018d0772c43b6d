// What code does with files and folders, which decides how much a short string may mean.
import { memoize } from '../../../base/memoize.js';
import type { Call, ClassSummary, References } from '../../../bytecode/summary.js';
import { partsOf } from '../../classes/classpath/class-index.js';
import type { Reach } from '../../classes/graph/reach.js';
import { isExtension, WORKING_DIR } from '../../files/file-names.js';
import { PROCESSES } from '../libraries.js';
import { callsLibrary, isGroovy, takes } from '../rule.js';

const FILE_TYPES =
  /^java\/(io\/(File(InputStream|Reader)?|RandomAccessFile)|nio\/file\/(Path|Paths|Files)|util\/(zip\/Zip|jar\/Jar)File)$/;
const FILE_WORD =
  /File|Path|Dir(ector|s?$)|Folder|Glob|Input(Re)?[sS]ource|Source(Root|Tree|Set)|Location|classpath/;
export const LISTS =
  /^(walk\w*|list(Files\w*|DirectoryEntries\w*)?|(iterate|stream)Files\w*|find|newDirectoryStream|each(File|Dir)\w*|traverse|copy(Directory|Recursively)\w*|fileTraverser)$/;
export const CLIMBS = /^(getP|p)arent(File)?$|^resolveSibling$/;
export const MAKES_ABSOLUTE = /^(to|get)?(Absolute|Canonical|Real)(Path|File)$/i;

/** The names of the methods that the code calls on files. Groovy keeps those as strings. */
export function fileCalls(code: References, owner: ClassSummary): string[] {
  const names = code.calls.filter((call) => /File|Path/.test(call.owner)).map((call) => call.name);
  return isGroovy(owner) ? [...names, ...code.strings] : names;
}

export function opensFiles(code: References, reach: Reach): boolean {
  const isForeign = (name: string) => !name.startsWith('java/') && !reach.classes.get(name);
  return (
    code.types.some((name) => FILE_TYPES.test(name) || PROCESSES.test(name)) ||
    code.annotations.some((name) => isForeign(name) && FILE_WORD.test(name)) ||
    callsLibrary(
      code,
      reach,
      (call) =>
        !call.owner.startsWith('java/') &&
        takes(call, 'java/lang/String') &&
        FILE_WORD.test(`${call.owner}.${call.name}`),
    )
  );
}

/** A library that is handed a folder may list it. */
export function listsFolders(code: References, owner: ClassSummary, reach: Reach): boolean {
  const isHandedFile = (call: Call) =>
    !/^(java|kotlin|org\/(junit|assertj))\//.test(call.owner) &&
    (takes(call, 'java/io/File') || takes(call, 'java/nio/file/Path'));
  return fileCalls(code, owner).some((name) => LISTS.test(name)) || callsLibrary(code, reach, isHandedFile);
}

function makesPath(code: References, owner: ClassSummary): boolean {
  return isGroovy(owner)
    ? code.types.some((name) => FILE_TYPES.test(name))
    : code.calls.some(
        (call) =>
          call.descriptor.startsWith('(Ljava/lang/String;') &&
          /^java\/(io\/File\.<init>|nio\/file\/(Paths\.get|Path\.of|FileSystem\.getPath))$/.test(
            `${call.owner}.${call.name}`,
          ),
      );
}

/** The strings of the code that may mean the working directory, because it or a method that it calls makes a path. */
export function workingDirsIn(code: References, owner: ClassSummary, reach: Reach): string[] {
  // The users of a constant have a copy of it.
  if (code === owner.header) return [];
  const candidates = code.strings.filter((text) => WORKING_DIR.test(text));
  const isToldUserDir = () =>
    code.calls
      .flatMap((call) => reach.classes.resolve(call))
      .some(({ method }) => method.strings.includes('user.dir'));
  if (listsFolders(code, owner, reach) && isToldUserDir()) return [...candidates, 'user.dir'];
  if (candidates.length === 0) return [];
  const callees = code.calls
    .filter((call) => call.owner === owner.name && takes(call, 'java/lang/String'))
    .flatMap((call) => reach.classes.resolve(call));
  const makers = [code, ...callees.map(({ method }) => method)].filter((each) => makesPath(each, owner));
  // To java.io.File, an empty name is no folder until it is made absolute.
  const acceptsEmpty = makers.some(
    (each) =>
      each.types.some((name) => name.startsWith('java/nio/file/Path')) ||
      fileCalls(each, owner).some((name) => MAKES_ABSOLUTE.test(name)),
  );
  return candidates.filter((text) =>
    text === 'user.dir' ? fileUseOf(owner).handlesFiles : text === '' ? acceptsEmpty : makers.length > 0,
  );
}

/** A path and its use are often in different methods of a class. */
export const fileUseOf = memoize((type: ClassSummary) => {
  const parts = partsOf(type);
  const calls = parts.flatMap((code) => fileCalls(code, type));
  const strings = new Set(parts.flatMap((code) => code.strings));
  const hasDots = [...strings].some((text) => /^[/\\]?(\.\.[/\\]?)+$/.test(text) && !text.includes('...'));
  const climbs = hasDots || calls.some((name) => CLIMBS.test(name));
  return {
    climbs,
    /** It may find the repository's root for others. */
    findsRoot:
      climbs &&
      calls.length > 0 &&
      (hasDots || strings.has('user.dir') || calls.some((name) => MAKES_ABSOLUTE.test(name))),
    handlesFiles: parts.some((code) => code.types.some((name) => FILE_TYPES.test(name))),
    extensions: [...strings].filter(isExtension),
  };
});

/** Whether a bare name in the code may be that of a folder beside the working directory. */
export function climbs(code: References, owner: ClassSummary, reach: Reach): boolean {
  const own = fileUseOf(owner);
  if (own.climbs || !own.handlesFiles) return own.climbs;
  return reach.classes
    .named([owner.name, ...code.types])
    .flatMap((type) => reach.classes.lineage(type))
    .some((type) => fileUseOf(type).findsRoot);
}
