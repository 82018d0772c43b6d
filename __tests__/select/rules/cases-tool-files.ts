import { SHARED, type Case } from '../../support/class-selection.js';

const EDIT = '«one¦two»';
const RULE = 'tool-file';
const TEMPORARY = 'Files.walk(Files.createTempDirectory("x"));';

/** Each is alone in its project, so the task's key must find it in the source. */
const RUNS: Record<string, string> = {
  'starts a process': 'Runtime.getRuntime().exec("make");',
  'runs Gradle through TestKit': 'new org.gradle.testkit.runner.GradleRunner();',
  'mounts a folder in a container': 'new GenericContainer().withFileSystemBind(".", "/work");',
  'lists the workspace': 'Files.list(Path.of(System.getenv("GITHUB_WORKSPACE")));',
  'climbs from its classes and lists':
    'new File(Idle.class.getProtectionDomain().getCodeSource().toString()).getParentFile().list();',
};

export const TOOL_FILES: Record<string, Case> = {
  ...Object.fromEntries(
    Object.entries(RUNS).flatMap(([how, body]) =>
      ['pom.xml', 'other/build.gradle'].map((path) => [
        `${path} counts for a test that ${how}`,
        { files: { [path]: EDIT }, bodies: { Runs: body }, selects: { Runs: RULE } },
      ]),
    ),
  ),
  'tool files and scripts count for no test that cannot get at them': {
    files: {
      'pom.xml': EDIT,
      'app/.mvn/jvm.config': EDIT,
      'k8s/new.yaml': '«¦new»',
      'app/build.gradle': EDIT,
    },
    test: '@SpringBootTest class Boots { @Test void test() { new GenericContainer(); } }',
    bodies: {
      Reads: 'Files.readString(Path.of(System.getenv("X"), "prices.csv"));',
      Says: 'Lib.named("k8s");',
    },
    selects: {},
  },
  'a script counts for a test that goes up to a name that it computes': {
    files: { 'build.gradle': EDIT },
    bodies: { Climbs: 'Files.readString(Path.of("..", System.getenv("X")));' },
    selects: { Climbs: RULE },
  },
  'a tool file counts for a test that lists any folder': {
    files: { 'site/index.html': '«¦new»' },
    bodies: { Lists: TEMPORARY },
    selects: { Lists: RULE },
  },
  "a script counts for a test that lists its project's folder, and not just any": {
    files: { 'app/build.gradle': EDIT },
    bodies: { Project: 'Files.list(Path.of("."));', Temporary: TEMPORARY },
    selects: { Project: 'file-name' },
  },
  'a tool file counts for a test that joins the name of its folder to any other': {
    files: { 'k8s/app.yaml': EDIT },
    bodies: { Joins: 'Path.of(System.getenv("ROOT"), "k8s", System.getenv("X"));' },
    selects: { Joins: RULE },
  },
  'a tool file counts if a resource names another, which may include it': {
    files: {
      'k8s/base.yaml': EDIT,
      'deploy/all.yaml': 'a',
      'app/src/test/resources/a.properties': 'x=../deploy/all.yaml',
    },
    selects: { Idle: 'resource-names-file' },
  },
  'a tool file that a loose file names counts for every test': {
    files: { 'k8s/app.yaml': EDIT, 'app/config/application.yml': 'manifests: k8s' },
    selects: { Idle: SHARED },
  },
  'a script that a test starts may search the repository': {
    files: { 'app/lint.sh': '! git grep FIXME :/', 'other/src/B.java': EDIT },
    bodies: { Starts: 'new ProcessBuilder("sh", "lint.sh");' },
    selects: { Starts: 'file-name' },
  },
};
