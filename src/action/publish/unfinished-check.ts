// How the step tells its post step about a check that is still open.
import { getState, saveState } from '@actions/core';
import type { CheckAddress, CheckResult } from '../../github/checks/check-run.js';

const STATE = 'check';

/** What the post step needs to complete a check that the step has left open. */
export interface UnfinishedCheck {
  readonly address: CheckAddress;
  readonly result: CheckResult;
}

export function saveUnfinishedCheck(check: UnfinishedCheck | undefined): void {
  try {
    saveState(STATE, check ?? '');
  } catch {
    // Only the fallback is lost, and the build has no part in that.
  }
}

export function readUnfinishedCheck(): UnfinishedCheck | undefined {
  const state = getState(STATE);
  return state === '' ? undefined : (JSON.parse(state) as UnfinishedCheck);
}
