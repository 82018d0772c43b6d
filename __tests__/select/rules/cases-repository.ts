import type { Case } from '../../support/class-selection.js';

const ELSEWHERE = { 'other/src/B.java': '«one¦two»' };
const climbingTo = (name: string) =>
  `Path at = Path.of(System.getenv("X")); while (!Files.exists(at.resolve(${name}))) at = at.getParent();`;

/** Each is alone in its project, so the task's key must find it in the source. */
const SCANS: Record<string, Pick<Case, 'main' | 'files'> & { body: string }> = {
  'uses Konsist': { body: 'new com.lemonappdev.konsist.api.Konsist();' },
  'has a helper that imports all of a package of JavaParser': {
    files: {
      'app/src/test/java/PKG/Sources.java': `package PKG; import com.github.javaparser.utils.*;
        class Sources { static Object all() { return new ProjectRoot(); } }`,
    },
    body: 'Sources.all();',
  },
  'climbs to the settings and walks': { body: `${climbingTo('"settings.gradle"')} Files.walk(at);` },
  'walks the root that a helper finds': {
    main: `class Root { static Path get() { ${climbingTo('".git"')} return at; } }`,
    body: 'Root.get().toFile().listFiles();',
  },
  'climbs to a file that a constant names': {
    main: 'class Names { static final String MARK = "gradlew"; }',
    body: `${climbingTo('Names.MARK')} Files.walk(at);`,
  },
  'walks a folder above the working directory': {
    body: 'Files.walk(Path.of("").toAbsolutePath().getParent());',
  },
  'walks a folder above user.dir': {
    body: 'new File(System.getProperty("user.dir")).getParentFile().listFiles();',
  },
  'asks git for the files': { body: 'new ProcessBuilder("git", "ls-files");' },
  'asks git for a tree': { body: 'Runtime.getRuntime().exec("git ls-tree -r --full-tree HEAD");' },
  'has git search': { body: 'new ProcessBuilder("sh", "-c", "! git -C .. grep FIXME");' },
  'has git search through a helper': {
    main: 'class Git { static void run(String... words) { new ProcessBuilder("git").command().addAll(List.of(words)); } }',
    body: 'Git.run("grep", "FIXME", ":/");',
  },
  'has a shell go to the root': {
    body: 'new ProcessBuilder("sh", "-c", "cd ./$(git rev-parse --show-cdup) && lint");',
  },
  'asks git for the root': {
    body: 'Files.walk(Path.of(new ProcessBuilder("git", "rev-parse", "--show-toplevel").toString()));',
  },
};

export const REPOSITORY: Record<string, Case> = {
  ...Object.fromEntries(
    Object.entries(SCANS).map(([how, { main, files, body }]) => [
      `a source of any project counts for a test that ${how}`,
      {
        main,
        files: { ...ELSEWHERE, ...files },
        bodies: { Scans: body },
        selects: { Scans: 'repository-scan' },
      },
    ]),
  ),
  'a new file counts for a test that scans the repository, even an ignored one': {
    files: { 'docs/new.md': '«¦text»' },
    bodies: { Scans: 'new com.lemonappdev.konsist.api.Konsist();' },
    selects: { Scans: 'repository-scan' },
  },
  'asking git for a version is no scan': {
    files: ELSEWHERE,
    bodies: { Describes: 'new ProcessBuilder("git", "describe");' },
    selects: {},
  },
  'finding the root without listing, or listing without the root, is no scan': {
    files: ELSEWHERE,
    bodies: {
      Finds: climbingTo('"settings.gradle"'),
      Writes:
        'Path at = Files.createTempDirectory("x"); Files.createFile(at.resolve("settings.gradle")); Files.walk(at);',
      Climbs: 'Files.walk(Files.createTempDirectory("x").toAbsolutePath().getParent());',
    },
    selects: {},
  },
};
