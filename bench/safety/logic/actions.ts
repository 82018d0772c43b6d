// Code that runs with a task. Each guard has a build to itself, lest one that Ripple cannot read hide the others.
import {
  append,
  check,
  GUARDED,
  guarded,
  IN_CATALOG,
  IN_PROPERTY,
  IN_ROOT,
  NEXT_VERSION,
  PROPERTIES,
  replace,
  type Build,
} from './edits.js';

const KIND = 'actions';

export const ACTIONS: readonly Build[] = [
  guarded(
    'held',
    KIND,
    `def fromCatalog = libs.versions.limit.get()
def fromProperty = providers.gradleProperty('propertyLimit')
def later = [limit: 1]
test.doFirst { ${check('fromCatalog')}; ${check('fromProperty.get()')}; ${check('later.limit')} }`,
    IN_CATALOG,
    IN_PROPERTY,
    ['a map changes after the action took it', append(GUARDED, 'afterEvaluate { later.limit = 9 }')],
    ["the action's code", replace(GUARDED, 'fromCatalog as int) >= 5', 'fromCatalog as int) <= 5')],
  ),
  guarded('looked-up', KIND, `test.doLast { ${check('rootLimit')} }`, IN_ROOT),
  guarded(
    'through-task',
    KIND,
    `test.doFirst { task -> ${check('task.project.libs.versions.limit.get()')} }`,
    IN_CATALOG,
  ),
  guarded(
    'script-method',
    KIND,
    `int allowed() { 1 }
test.doFirst { ${check('allowed()')} }`,
    ['a method of the script', replace(GUARDED, '{ 1 }', '{ 9 }')],
  ),
  guarded('task-ext', KIND, `test { ext.most = 1; doFirst { ${check('most')} } }`, [
    "the task's ext",
    replace(GUARDED, 'most = 1', 'most = 9'),
  ]),
  guarded('task-description', KIND, `test { description = '1'; doFirst { ${check('it.description')} } }`, [
    "the task's description",
    replace(GUARDED, "description = '1'", "description = '9'"),
  ]),
  guarded('version', KIND, "test.doFirst { assert version.startsWith('1.0.0') }", NEXT_VERSION),
  {
    ...guarded(
      'other-project',
      KIND,
      `def lib = project(':lib')\ntest.doFirst { ${check("lib.findProperty('most') ?: 1")} }`,
      ["another project's ext", append('lib/build.gradle', 'ext.most = 9')],
      ["another project's properties file", append('lib/gradle.properties', 'most=9')],
    ),
    folders: ['guarded', 'lib'],
  },
  guarded(
    'inner-closure',
    KIND,
    `def allowed = { 1 }
def verify = { given -> [2].each { ${check('Math.max(given, it + allowed())')} } }
test.doFirst { verify(3) }`,
    ['a closure that the action holds', replace(GUARDED, '{ 1 }', '{ 9 }')],
    ['a constant of that closure', replace(GUARDED, '[2]', '[9]')],
  ),
  guarded(
    'curried',
    KIND,
    `test.doFirst({ given, task -> ${check('given')} }.curry(propertyLimit))`,
    IN_PROPERTY,
  ),
  guarded(
    'static-field',
    KIND,
    `class Limits { static int most }
Limits.most = rootLimit
test.doFirst(new Action<Task>() { void execute(Task task) { ${check('Limits.most')} } })`,
    IN_ROOT,
  ),
  guarded(
    'listener',
    KIND,
    `test.addTestListener([
  beforeSuite: {}, afterSuite: { suite, result -> }, beforeTest: {},
  afterTest: { descriptor, result -> ${check('propertyLimit')} },
] as TestListener)`,
    IN_PROPERTY,
  ),
  guarded(
    'logged-value',
    KIND,
    `test.beforeTest { logger.lifecycle("Share: \${100 / (9 - rootLimit)}") }`,
    IN_ROOT,
  ),
  guarded('condition', KIND, `test.onlyIf { ${check('propertyLimit')}; true }`, IN_PROPERTY),
  guarded('system-property', KIND, `test.doFirst { ${check("Integer.getInteger('depot.limit')")} }`, [
    'a systemProp',
    replace(PROPERTIES, 'depot.limit=1', 'depot.limit=9'),
  ]),
  guarded(
    'arguments',
    KIND,
    `class Limit implements CommandLineArgumentProvider {
  @Internal Object value
  Iterable<String> asArguments() { ['-Dlimit=' + value] }
}
test.jvmArgumentProviders.add(new Limit(value: propertyLimit))
compileTestJava.options.compilerArgumentProviders.add({ ['--release', "\${16 + rootLimit}".toString()] } as CommandLineArgumentProvider)`,
    IN_PROPERTY,
    IN_ROOT,
  ),
  guarded(
    'logging',
    KIND,
    `ext.label = 'Depot'
test.afterSuite { suite, result -> println "$label: $result.testCount tests" }`,
    ['a value that a logging closure prints goes', replace(GUARDED, 'ext.label', 'ext.title')],
    ['a logging closure has a typo', replace(GUARDED, 'testCount', 'testsCount')],
  ),
  guarded(
    'other-task',
    KIND,
    `def limit = propertyLimit
def tests = test
test.dependsOn tasks.register('prepare') { doLast { tests.systemProperty 'limit', limit } }`,
    IN_PROPERTY,
  ),
  guarded(
    'shared-object',
    KIND,
    `def limits = []
def limit = propertyLimit
compileTestJava.doLast { limits << limit }
test.doFirst { limits.each { ${check('it')} } }`,
    IN_PROPERTY,
  ),
  guarded(
    'service',
    KIND,
    `abstract class Quota implements BuildService<Parameters> {
  interface Parameters extends BuildServiceParameters { Property<String> getLimit() }
  void take() { ${check('parameters.limit.get()')} }
}
def quota = gradle.sharedServices.registerIfAbsent('quota', Quota) { parameters.limit = libs.versions.limit }
test { usesService quota; doFirst { quota.get().take() } }`,
    IN_CATALOG,
  ),
  guarded(
    'finalizer',
    KIND,
    `def reports = test.reports.junitXml.outputLocation
def fewest = propertyLimit as int
test.finalizedBy tasks.register('countReports') {
  doLast { if (reports.get().asFileTree.matching { include '*.xml' }.size() < fewest) throw new GradleException('Too few') }
}`,
    IN_PROPERTY,
    ['the report that it reads is off', append(GUARDED, 'test.reports.junitXml.required = false')],
  ),
];
