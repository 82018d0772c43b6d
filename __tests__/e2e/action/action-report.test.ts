import { expect, test } from '@jest/globals';
import { push, Runner, WORKFLOW } from '../../support/action.js';
import { useFakeGitHub } from '../../support/fake-github/index.js';
import { projectPath, Repository } from '../../support/repository.js';

const MANY = 'cart/test/shop/ManyTest.java';
const failing = (index: number) =>
  `  @org.junit.jupiter.api.Test void case${index}() { throw new AssertionError("ü".repeat(500)); }`;

const OTHERS = [
  'billing/test/shop/PricesTest.java:10',
  'cart/test/shop/PricesTest.java:15',
  'cart/main/shop/Prices.java:10',
  'labels/test/Checks.kt:8',
  'rules/spec/shop/DiscountSpec.groovy:8',
  'money/test/shop/RoundingTest.java:20',
  'search/main/shop/Index.java:5',
  'labels/draft/Draft.kt:3',
  'export/groovy/shop/Csv.groovy:4',
  'billing/main/shop/Prices.java:5',
  'gradle/checks.gradle:21',
];

const github = useFakeGitHub();

test('a build that fails in every way, 300 times over, reaches the check whole and within its limits', async () => {
  const cases = Array.from({ length: 300 }, (_, index) => failing(index));
  const origin = await Repository.create(
    { [WORKFLOW]: 'jobs: {}\n', [MANY]: `package shop;\nclass ManyTest {\n${cases.join('\n')}\n}\n` },
    { from: projectPath('__tests__/fixtures/reporting') },
  );
  const event = await push(origin);
  const { status, summary } = await new Runner(origin, github).run(event, {
    inputs: { arguments: '-PlicenceKey=open-sesame' },
    env: { SHOP_TOKEN: 'hunter2-hunter2' },
  });

  const [check] = github.checks.on(event.sha);
  expect([status, check.conclusion]).toEqual([1, 'failure']);
  const places = check.annotations.map(({ path, start_line }) => `${path}:${start_line}`);
  expect(places.filter((place) => place.startsWith(MANY)).sort()).toEqual(
    cases.map((_, index) => `${MANY}:${index + 3}`).sort(),
  );
  expect(OTHERS.filter((place) => !places.includes(place))).toEqual([]);
  expect(Buffer.byteLength(check.output.summary)).toBeLessThanOrEqual(65_535);
  expect(check.output.summary).not.toContain('\uFFFD');
  expect(summary).toContain('case299');
  expect(summary).toContain('cut short');
  expect(JSON.stringify([check, summary])).not.toMatch(/open-sesame|hunter2/);
}, 600_000);
