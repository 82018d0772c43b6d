import { afterEach, beforeAll, expect, test } from '@jest/globals';
import type { Report } from '../../../src/model/report.js';
import type { planAsJson } from '../../../src/render/plan-json.js';
import { projectPath, Repository } from '../../support/repository.js';

let repository: Repository;
let seed: Report;

const simple = (name: string) => name.slice(name.lastIndexOf('.') + 1);

/** `core/main/plain/Numbers.java` stands for `core/src/main/java/fixture/core/plain/Numbers.java`. */
function source(short: string): string {
  const [module, set, ...rest] = short.split('/');
  const language = short.endsWith('.kt') ? 'kotlin' : 'java';
  return [module, 'src', set, language, 'fixture', module, ...rest].join('/');
}

async function edit(edits: Record<string, [string, string]>): Promise<void> {
  for (const [short, [from, to]] of Object.entries(edits)) await repository.edit(source(short), from, to);
}

async function ripple<T>(command: string, status: number): Promise<T> {
  const result = await repository.ripple([command, '--json']);
  if (result.status !== status)
    throw new Error(`Exit status ${result.status}\n${result.stderr}\n${result.stdout}`);
  return JSON.parse(result.stdout) as T;
}

/** The classes that would run, by Test task. */
async function selected(): Promise<Record<string, string[] | 'whole'>> {
  const { tasks } = await ripple<ReturnType<typeof planAsJson>>('plan', 0);
  return Object.fromEntries(
    tasks
      .filter(({ kind, action }) => kind === 'test' && action === 'run')
      .map(({ id, classes }) => [
        id,
        classes?.flatMap(({ name, run }) => (run ? simple(name) : [])).sort() ?? 'whole',
      ]),
  );
}

function classesOf(report: Report, ...outcomes: string[]): Record<string, string[]> {
  const byTask = report.tasks.map(({ id, classes }) => [
    id,
    classes.flatMap(({ name, outcome }) => (outcomes.includes(outcome) ? simple(name) : [])).sort(),
  ]);
  return Object.fromEntries(byTask.filter(([, names]) => names.length > 0));
}

const allOf = (task: string) => classesOf(seed, 'passed', 'empty')[task];
const sorted = (...names: string[]) => names.sort();

/** They load a class by a computed name or start a JVM, so any class of their module may matter. */
const OPEN_ENDED = [
  'ChildProcessTest',
  'ClassNameInResourceTest',
  'ClassNameInSystemPropertyTest',
  'ComputedClassNameTest',
  'PrefixedClassNameTest',
];
const CONTAINERS = ['JsonSliceTest', 'WholeContextTest'];

beforeAll(async () => {
  repository = await Repository.create({}, { from: projectPath('__tests__/fixtures/frameworks') });
  seed = await ripple<Report>('run', 0);
}, 900_000);

afterEach(() => repository.reset());

test('a first run finds the tests of every framework', () => {
  const passed = classesOf(seed, 'passed');
  expect(Object.fromEntries(Object.entries(passed).map(([task, names]) => [task, names.length]))).toEqual({
    ':boot:test': 5,
    ':core:test': 19,
    ':generated:test': 3,
    ':junit4:test': 4,
    ':jupiter:test': 13,
    ':kotlin:test': 5,
    ':processor:test': 3,
    ':spock:test': 4,
    ':testng:suiteTest': 2,
    ':testng:test': 3,
  });
});

test("comments select only what reads them, in spite of Spring's build info", async () => {
  const comment: [string, string] = ['package ', '// A note\n\npackage '];
  await edit({
    'core/main/plain/Numbers.java': comment,
    'boot/main/QuoteService.java': comment,
    'kotlin/main/Inlined.kt': comment,
    'processor/main/Words.java': comment,
    'jupiter/main/ReadAsText.java': ['1.4', '1.5'],
  });
  expect(await selected()).toEqual({
    ':jupiter:test': ['ArchitectureTest', 'SourceAsTextTest'],
    ':testng:suiteTest': 'whole',
  });
});

test('inlined code, inheritance, extensions and initialisers select their users', async () => {
  await edit({
    'core/main/constants/Limits.java': ['PAGE_SIZE = 20', 'PAGE_SIZE = 21'],
    'core/main/annotations/Stability.java': ['"stable"', '"frozen"'],
    'core/main/inheritance/Shape.java': ['"area "', '"size "'],
    'core/main/inheritance/SavingsAccount.java': ['@Override', 'protected int fee() { return 0; } @Override'],
    'core/main/enums/Priority.java': ['LOW(72)', 'NEVER(0), LOW(72)'],
    'core/main/initialiser/RomanDigits.java': ["'X', 10", "'X', 11"],
    'kotlin/main/Inlined.kt': ['+ 1', '+ 2'],
    'jupiter/test/DecoratorContract.java': ['assertEquals(5', 'assertEquals(6'],
    'jupiter/test/CounterExtension.java': ['add(40)', 'add(41)'],
    'junit4/test/StockedInventory.java': ['receive(10)', 'receive(11)'],
    'testng/test/GradeCases.java': ['{90,', '{91,'],
  });
  expect(await selected()).toEqual({
    ':boot:test': CONTAINERS,
    ':core:test': sorted(
      ...OPEN_ENDED,
      ...['AnnotationDefaultTest', 'PackageAnnotationTest', 'DefaultMethodTest', 'OverrideTest'],
      ...['EnumSwitchTest', 'EnumValuesTest', 'StaticInitialiserTest', 'StoredStreamTest'],
    ),
    ':junit4:test': ['RuleTest', 'StockedInventory'],
    ':jupiter:test': [
      'ArchitectureTest',
      'BaseClassTest',
      'CounterExtension',
      'ExtensionTest',
      'ExternalMethodSourceTest',
      'InheritedOnlyTest',
    ],
    ':kotlin:test': ['InlineFunctionTest'],
    ':spock:test': ['InteractionSpec'],
    ':testng:suiteTest': 'whole',
    ':testng:test': ['ExternalDataProviderTest', 'GradeCases'],
  });
});

test('classes that are found by name or by scanning select the tests that can get there', async () => {
  await edit({
    'core/main/reflection/NamedByConstant.java': ['* 2', '* 3'],
    'core/main/reflection/NamedInResource.java': ['- 3', '- 4'],
    'core/main/reflection/CalledByName.java': ['value * value * value', 'value'],
    'core/main/services/QuotingEncoder.java': ['"<"', '"("'],
    'jupiter/test/PageCases.java': ['arguments(0, 0)', 'arguments(1, 1)'],
    'spock/main/Loan.java': ['* 15', '* 16'],
    'spock/main/Scores.java': ['+ 3', '+ 2'],
  });
  expect(await selected()).toEqual({
    ':boot:test': CONTAINERS,
    ':core:test': sorted(
      ...OPEN_ENDED,
      'ConstantClassNameTest',
      'ReflectiveStaticCallTest',
      'ServiceLoaderTest',
      'StoredStreamTest',
    ),
    ':jupiter:test': ['ArchitectureTest', 'ExternalMethodSourceTest'],
    ':spock:test': ['ComputedMethodNameSpec', 'UntypedReceiverSpec'],
    ':testng:suiteTest': 'whole',
  });
});

test('a new bean selects the container tests, and a resource or a data file all tests of its task', async () => {
  await repository.write({
    [source('boot/main/Fresh.java')]:
      'package fixture.boot;\n@org.springframework.stereotype.Component class Fresh {}\n',
    'junit4/src/main/resources/new.txt': 'new\n',
    'jupiter/data/prices.csv': 'name,price\n',
  });
  expect(await selected()).toEqual({
    ':boot:test': CONTAINERS,
    ':junit4:test': allOf(':junit4:test'),
    ':jupiter:test': allOf(':jupiter:test'),
  });
});

test('a fault fails its tests under every framework, and little else runs', async () => {
  await edit({
    'junit4/main/Temperatures.java': ['+ 273', '+ 274'],
    'junit4/main/Links.java': ['/posts/', '/post/'],
    'jupiter/main/mocking/Billing.java': ['net, 20', 'net, 21'],
    'jupiter/main/json/Weight.java': ['* 1000', '* 100'],
    'jupiter/main/Versions.java': ['[2]', '[0]'],
    'jupiter/main/rules/OnlyScanned.java': ['private final', 'final'],
    'testng/main/Grades.java': ['>= 90', '> 90'],
    'testng/test/suite/BonusListener.java': ['"25"', '"26"'],
    'spock/main/Distances.java': ['Math.abs(to - from)', 'to - from'],
    'kotlin/main/Payment.kt': ['30 +', '31 +'],
    'boot/main/ScannedTax.java': ['net, 20', 'net, 21'],
    'processor/main/Labelled.java': ['default ", "', 'default "; "'],
  });
  const report = await ripple<Report>('run', 1);
  expect(classesOf(report, 'failed')).toEqual({
    ':boot:test': ['WholeContextTest'],
    ':generated:test': ['GeneratedWithDefaultTest'],
    ':junit4:test': ['TemperatureSuite', 'TestCaseSubclassTest'],
    ':jupiter:test': ['ArchitectureTest', 'JacksonCreatorTest', 'MockitoTest', 'NestedTest'],
    ':kotlin:test': ['SealedTypeTest'],
    ':spock:test': ['DataTableSpec'],
    ':testng:suiteTest': ['SuiteListenerTest'],
    ':testng:test': ['ExternalDataProviderTest'],
  });
  expect(classesOf(report, 'passed', 'unfinished')).toEqual({
    ':boot:test': ['JsonSliceTest'],
    // The processor is a service of a library's interface, which any test may load.
    ':processor:test': allOf(':processor:test'),
    ':testng:suiteTest': ['SuiteParameterTest'],
  });
  expect(report.notes).toContainEqual(expect.stringContaining(':jupiter:jacocoTestReport are partial'));
});
