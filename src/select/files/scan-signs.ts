// Signs that code or a command goes through the repository's files, though it spells no path to them.
import { join } from 'node:path/posix';

/** Git goes through the files, or tells where their root is. */
const GIT_SCANS = /\bgit\b[^]{0,200}?\bgrep\b|\b(ls-(files|tree)|show-(toplevel|cdup))\b/;

/** For one string of code. A helper may put `git` in front of the arguments that it is given, so `grep` alone counts. */
export function asksGitForFiles(text: string): boolean {
  return /^grep( |$)/.test(text) || GIT_SCANS.test(text);
}

/** A file by which code can tell that it has climbed far enough. */
export const ROOT_FILE =
  /^[/\\]?(settings\.gradle(\.kts)?|\.git(hub)?|gradlew(\.bat)?|gradle\.properties|buildSrc|gradle\/(wrapper|libs\.versions\.toml))\/?$/;

/** Libraries that find the repository's sources by themselves. Each is the start of a name, as a pattern. */
export const SOURCE_SCANNERS = [
  'com/lemonappdev/konsist',
  'com/github/javaparser/utils/(SourceRoot|ProjectRoot|CodeGenerationUtils|\\w*CollectionStrategy)',
  'com/github/javaparser/symbolsolver/utils',
  'org/springframework/modulith/(docs|core/ApplicationModules)',
  'org/eclipse/jgit/(storage/file/FileRepositoryBuilder|lib/RepositoryBuilder)',
  'spoon/MavenLauncher',
];

/** By its name, or by an import of all of its package. */
const SCANNER_IN_SOURCE = new RegExp(
  SOURCE_SCANNERS.flatMap((name) => [name, name.replace(/\/\(.*|\/[A-Z]\w+$/, '(/\\w+)?/[*_{]')])
    .join('|')
    .replaceAll('/', '\\.'),
);
const CLIMBS_IN_SOURCE = /getParent|\bparent(File)?\b|resolveSibling|["'][/\\]*\.\.["'/\\]/;
const WORKING_DIR_IN_SOURCE = /(File|Path|[gG]et|\.of)\(\s*(["'][./\\]*["']|[\w.]*[A-Z]{2}\s*\))/;
const ABSOLUTE_IN_SOURCE = /(absolute|canonical|real)(Path|File|\()/i;

/**
 * Whether the rule `repository-scan` may apply to code that is compiled from this source. It need not list any
 * folder itself, since another class may do that.
 *
 * @param strings All that may be string literals in it.
 */
export function mayScanRepository(source: string, strings: ReadonlySet<string>): boolean {
  if (SCANNER_IN_SOURCE.test(source)) return true;
  const climbs = CLIMBS_IN_SOURCE.test(source);
  // The compiler copies a constant into other classes, which may climb.
  const isConstant = (text: string) =>
    [`= "${text}"`, `="${text}"`, `= '${text}'`].some((each) => source.includes(each));
  for (const text of strings) {
    if (asksGitForFiles(text)) return true;
    if (ROOT_FILE.test(text) && (climbs || isConstant(text))) return true;
  }
  return (
    climbs &&
    (strings.has('user.dir') || (WORKING_DIR_IN_SOURCE.test(source) && ABSOLUTE_IN_SOURCE.test(source)))
  );
}

/** Libraries that run a build tool, read a repository, or hand folders to Docker. Each is the start of a name. */
export const RUNS_TOOLS = [
  'org/gradle/(testkit|tooling|testfixtures)/',
  'org/apache/(maven|tools/ant)/',
  'org/eclipse/jgit/',
  'com/(github/dockerjava/api/DockerClient|google/cloud/tools/jib/|palantir/docker/)',
  'org/testcontainers/(images/builder/|containers/(Docker)?ComposeContainer)',
];
/** The methods by which Testcontainers mounts or copies a folder. */
export const HANDS_FOLDER = /^((with|add)FileSystemBind|forHostPath|withBinds)$/;
/** Variables and methods that give the working directory, or a folder above it. */
export const TELLS_WORKING_DIR = /^(PWD|GITHUB_WORKSPACE|getUserDir\w*)$/;
/** Code may climb from the build folder to the project's. */
export const FINDS_PLACE = /^(get(System)?Resource|getCodeSource|codeSource)$/;

const inSource = (name: RegExp) => new RegExp(`\\b${name.source.slice(1, -1)}\\b`);
const RUNS_IN_SOURCE = [
  /\bProcess(Builder)?\b|\bexec\b|\b(zeroturnaround|nuprocess)\b|\b[dD]ockerClient\b|ComposeContainer/,
  new RegExp(RUNS_TOOLS.join('|').replaceAll('/', '\\.')),
  inSource(HANDS_FOLDER),
  inSource(TELLS_WORKING_DIR),
];
const FINDS_PLACE_IN_SOURCE = inSource(FINDS_PLACE);
const LISTS_IN_SOURCE =
  /\b(walk\w*|list(Files\w*|DirectoryEntries\w*)?|(iterate|stream)Files\w*|newDirectoryStream|each(File|Dir)\w*|traverse|copy(Directory|Recursively)\w*|fileTraverser) ?[({]|::(walk|list)|\bFiles\.(find|\*)/;

/** What code can get at without naming it: the files of other tools, or the build's scripts too. */
export type Roaming = 'tools' | 'scripts';

/** How far the rule `tool-file` may apply to code that is compiled from this source. */
export function roamingIn(source: string, path: string): Roaming | undefined {
  const runs =
    RUNS_IN_SOURCE.some((sign) => sign.test(source)) ||
    (path.endsWith('.groovy') && /\bexecute\b/.test(source));
  if (
    runs ||
    (CLIMBS_IN_SOURCE.test(source) && (FINDS_PLACE_IN_SOURCE.test(source) || /File|Path/.test(source)))
  )
    return 'scripts';
  return LISTS_IN_SOURCE.test(source) ? 'tools' : undefined;
}

export const SCRIPT = /\.(sh|bash|bat|cmd|ps1|py|rb|pl|[cm]?js)$|(^|\/)[^./]+$/;

/** As in `cd ..`, or with a slash in front as in `$(dirname "$0")/../..`. */
const STEPS_UP = /(?:^|[\s"'[)}])(\/?)(\.\.(?:\/\.\.)*)\/?(?=$|[\s"'\];)&|])/gm;

/** The folders that a command line or a script may go through. The root of the repository is `''`. */
export function foldersInCommand(text: string, workingDir: string, scriptDir = workingDir): string[] {
  if (GIT_SCANS.test(text)) return [''];
  return [...text.matchAll(STEPS_UP)].map(([, slash, steps = '']) =>
    join('/', slash ? scriptDir : workingDir, steps).slice(1),
  );
}
