import { sum } from '../src/base/collections.js';

export interface Target {
  readonly name: string;
  readonly target: string;
  readonly result: string;
  readonly met: boolean;
}

export const mean = (values: readonly number[]) => sum(values) / values.length;

export function standardError(values: readonly number[]): number {
  const middle = mean(values);
  return Math.sqrt(mean(values.map((value) => (value - middle) ** 2)) / values.length);
}

export function median(values: readonly number[]): number {
  const sorted = [...values].sort((one, other) => one - other);
  return mean(sorted.slice(Math.floor((sorted.length - 1) / 2), Math.floor(sorted.length / 2) + 1));
}

export const seconds = (ms: number) => `${(ms / 1000).toFixed(ms < 2000 ? 2 : 1)} s`;
export const percent = (share: number) => `${(share * 100).toFixed(1)}%`;

export function printRow(...cells: readonly (string | number)[]): void {
  console.log(`| ${cells.join(' | ')} |`);
}

export function printHead(...cells: readonly string[]): void {
  printRow(...cells);
  printRow(...cells.map(() => '-'));
}
