import { expect, test } from '@jest/globals';
import { runCampaign } from '../../../bench/safety/campaign.js';
import { outcomeOf } from '../../../bench/safety/compare.js';
import { renderDifferences } from '../../../bench/safety/report.js';
import { FRAMEWORKS } from '../../../bench/safety/subjects.js';
import { withTemporaryFolder } from '../../../scripts/files.js';
import { cliArguments } from '../../../scripts/project.js';

const SEED = '1';
const DETECTED = 3;

test('a run with a warm store fails wherever a seeded fault fails plain Gradle', async () => {
  const series = FRAMEWORKS.series
    .filter(({ name }) => name === 'core')
    .map((core) => ({ ...core, quota: DETECTED }));

  const { trials, gaps } = await withTemporaryFolder((state) =>
    runCampaign([{ ...FRAMEWORKS, series }], {
      seed: SEED,
      state,
      oracle: true,
      cli: { arguments: cliArguments(), digest: 'tested' },
      log: () => undefined,
    }),
  );

  const detected = trials.filter(({ oracle }) => outcomeOf(oracle) === 'detected');
  expect(gaps).toEqual([]);
  expect(detected).toHaveLength(DETECTED);
  expect(renderDifferences(trials, SEED, [])).toEqual([]);
  // Running everything would miss nothing either.
  expect(Math.min(...detected.map(({ ripple }) => ripple.share))).toBeLessThan(1);
});
