import type { Report } from '../../model/report.js';
import type { Caching } from '../cache/caching.js';
import type { Checkout } from '../checkout.js';

/** The last stage: a verdict with what it took is the report. */
export function withCosts(
  verdict: Report,
  configurationMs: number,
  checkout: Checkout,
  caching: Caching,
): Report {
  const elapsedMs = Date.now() - checkout.openedAt;
  return { ...verdict, elapsedMs, configurationMs, cache: caching.reportOn(verdict) };
}
