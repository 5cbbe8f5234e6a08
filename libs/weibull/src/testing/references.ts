// The values that the scripts in tools/reference make with R.
import { readFileSync } from 'node:fs';
import { expect } from '@jest/globals';
import type { Estimate } from '@motorlife/domain';
import type { Fit } from '../inference/fit.ts';
import { boundsOf, expectClose } from './samples.ts';

const read = (name: string): unknown => JSON.parse(readFileSync(new URL(name, import.meta.url), 'utf8'));

export const reference = read('./reference.json') as typeof import('./reference.json');
export const adjusted = read('./adjusted.json') as typeof import('./adjusted.json');

interface AdjustedInR {
  readonly log_likelihood: number;
  readonly scale: number;
  readonly shape: number;
  readonly coefficients: readonly number[];
  readonly shape_bounds: readonly number[];
  readonly b10_bounds: readonly number[];
  readonly mttf_bounds: readonly number[] | null;
  readonly coefficient_bounds: readonly (readonly number[])[];
}

export function expectAsInR(fit: Fit & { coefficients?: readonly Estimate[] }, expected: AdjustedInR): void {
  const { model, logLikelihood, coefficients = [] } = fit;
  expect(model.boundsMethod).toBe('adjusted');
  expectClose(
    [logLikelihood, model.scale, model.shape, ...coefficients.map(({ estimate }) => estimate)],
    [expected.log_likelihood, expected.scale, expected.shape, ...expected.coefficients],
    1e-6,
  );
  const shapes = [-1, 1].map((side) => Math.exp(model.bounds.shape(side * 1.6448536269514722)));
  expectClose([...boundsOf(model.bLife(10)), ...shapes], [...expected.b10_bounds, ...expected.shape_bounds], 1e-4);
  expectClose(coefficients.flatMap(boundsOf), expected.coefficient_bounds.flat(), 1e-4);
  if (expected.mttf_bounds !== null) expectClose(boundsOf(model.mttf()), expected.mttf_bounds, 1e-4);
}
