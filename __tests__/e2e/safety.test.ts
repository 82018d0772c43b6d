import { expect, test } from '@jest/globals';
import { runCampaign } from '../../bench/safety/campaign.js';
import { outcomeOf } from '../../bench/safety/compare.js';
import { renderMisses } from '../../bench/safety/report.js';
import { FRAMEWORKS } from '../../bench/safety/subjects.js';
import { withTemporaryFolder } from '../../scripts/files.js';
import { cliArguments } from '../../scripts/project.js';

const SEED = '1';
const DETECTED = 4;

test('every class that a seeded fault fails in a full run is selected', async () => {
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
  expect(renderMisses(trials, SEED, [])).toEqual([]);
  // Running everything would miss nothing either.
  expect(Math.min(...detected.map(({ selection }) => selection.share))).toBeLessThan(1);
});
