import { catalog } from '../catalog/index.ts';
import type { Language } from '../wording/wording.ts';

const REASONS = new Map(
  Object.entries(catalog).flatMap(([code, entry]) => ('reason' in entry ? [[code, entry.reason]] : [])),
);
// A server also takes a pass away from a stale fit, though no warning says so.
REASONS.set('fit_stale', { en: 'the fit is stale', ko: '재분석이 필요한 결과임' });

/** The reasons of a verdict's `barred_by`. A code that only an earlier release raised is shown as it is. */
export const barReasons = (codes: readonly string[], language: Language): string =>
  codes.map((code) => REASONS.get(code)?.[language] ?? code).join('; ');
