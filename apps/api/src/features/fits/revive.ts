import { analyze, type Analysis } from '@motorlife/analysis';
import { summaryOf, type Estimate, type Settings } from '@motorlife/domain';
import { loadSnapshot, type KeptFit } from '@motorlife/evidence';
import { refusal } from '@motorlife/messages';
import { LRUCache } from 'lru-cache';
import type { FileStore } from '../../platform/files/store.ts';
import type { FitRow } from '../../schema/fits.ts';

export const kept = ({ id, snapshot, settings, engineVersion, result }: FitRow): KeptFit => ({
  id,
  snapshot,
  settings,
  engineVersion,
  result,
});

type Snapshot = Awaited<ReturnType<typeof loadSnapshot>>;

// Each thread keeps what it was last asked about, counted in records. A larger fit pushes out all the others.
const MOST_RECORDS = 2_000_000;
const sizeCalculation = ({ records }: { records: readonly unknown[] }) =>
  Math.min(MOST_RECORDS, records.length + 10_000);
const snapshots = new LRUCache<string, Snapshot>({ maxSize: MOST_RECORDS, sizeCalculation });
const analyses = new LRUCache<string, Analysis>({ maxSize: MOST_RECORDS, sizeCalculation });

export async function recordsOf({ snapshot }: Pick<KeptFit, 'snapshot'>, store: FileStore): Promise<Snapshot> {
  const set = snapshots.get(snapshot) ?? (await loadSnapshot(store, snapshot));
  snapshots.set(snapshot, set);
  return set;
}

function isSame(first: readonly Estimate[], second: readonly Estimate[]): boolean {
  const isNear = (a: number | null, b: number | null) =>
    a === b || (a !== null && b !== null && Math.abs(a / b - 1) < 1e-6);
  return first.every((life, index) =>
    (['estimate', 'lower', 'upper'] as const).every((key) => isNear(life[key], second[index]?.[key] ?? null)),
  );
}

/**
 * A stored fit's live model, fitted again from its records. If this release would not find the stored B-lives, its
 * other answers would not belong to that fit either, and are refused.
 * @param withDraws whether to run its Monte Carlo again, which only its charts need
 */
export async function revive(fit: KeptFit, store: FileStore, withDraws = false): Promise<Analysis> {
  const settings: Settings = { ...fit.settings, monte_carlo: withDraws && fit.settings.monte_carlo };
  const key = `${fit.id} ${settings.monte_carlo}`;
  const cached = analyses.get(key);
  if (cached) return cached;
  const set = { ...(await recordsOf(fit, store)), hasExactModes: fit.engineVersion === '0.1.0' };
  const fresh = analyze(set, settings, { version: fit.engineVersion });
  if (!isSame(summaryOf(fit.result).bLives, summaryOf(fresh.result).bLives))
    throw refusal('fit_of_other_engine', { version: fit.engineVersion });
  const analysis = { ...fresh, result: fit.result } as Analysis;
  analyses.set(key, analysis);
  return analysis;
}
