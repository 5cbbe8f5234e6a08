import { analyze, type Analysis } from '@motorlife/analysis';
import { fittedPartsOf, settingsAsMade, summaryOf, type Estimate, type Result, type Settings } from '@motorlife/domain';
import { loadSnapshot, SEARCH_TOLERANCE, type KeptFit } from '@motorlife/evidence';
import { refusal } from '@motorlife/messages';
import { LRUCache } from 'lru-cache';
import type { FileStore } from '../../platform/files/store.ts';
import type { FitRow } from '../../schema/fits.ts';

export const kept = ({ id, snapshot, settings, engineVersion, result, mission }: FitRow): KeptFit => ({
  id,
  snapshot,
  settings,
  engineVersion,
  result,
  mission,
});

type Snapshot = Awaited<ReturnType<typeof loadSnapshot>>;

// Each thread keeps what it was last asked about, counted in records. A larger fit pushes out all the others.
const MOST_RECORDS = 500_000;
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
    a === b || (a !== null && b !== null && Math.abs(a / b - 1) <= SEARCH_TOLERANCE);
  return first.every((life, index) =>
    (['estimate', 'lower', 'upper'] as const).every((key) => isNear(life[key], second[index]?.[key] ?? null)),
  );
}

/** The stored result has the answers to these, which can take far longer than the fit. */
const NO_QUESTIONS: Partial<Settings> = { target: undefined, age: [], horizon: [], monte_carlo: false };

async function fitAgain(fit: KeptFit, store: FileStore, questions: Partial<Settings>): Promise<Analysis> {
  const set = { ...(await recordsOf(fit, store)), hasExactModes: fit.engineVersion === '0.1.0' };
  return analyze(set, { ...settingsAsMade(fit), ...NO_QUESTIONS, ...questions }, { version: fit.engineVersion });
}

/** The models that were fitted again, each with its result as it was stored. */
function withStoredResults(fresh: Analysis, stored: KeptFit['result']): Analysis {
  const storedParts = new Map(fittedPartsOf(stored).map(({ label, result }) => [label, result]));
  const parts = fresh.parts.map(({ label, analysis }) => ({
    label,
    analysis: { ...analysis, result: storedParts.get(label) ?? analysis.result },
  }));
  return { ...fresh, result: stored, parts } as Analysis;
}

/**
 * A stored fit's live model, fitted again from its records. If this release would not find the stored B-lives, its
 * other answers would not belong to that fit either, and are refused.
 */
export async function revive(fit: KeptFit, store: FileStore): Promise<Analysis> {
  const cached = analyses.get(fit.id);
  if (cached) return cached;
  const fresh = await fitAgain(fit, store, {});
  if (!isSame(summaryOf(fit.result).bLives, summaryOf(fresh.result).bLives))
    throw refusal('fit_of_other_engine', { version: fit.engineVersion });
  const analysis = withStoredResults(fresh, fit.result);
  analyses.set(fit.id, analysis);
  return analysis;
}

/** `revive` for what draws the Monte Carlo. Only a result of 0.1.0 lacks the histograms, and has to be simulated again. */
export async function reviveWithHistograms(fit: KeptFit, store: FileStore): Promise<Analysis> {
  const analysis = await revive(fit, store);
  const simulated = analysis.fit && analysis.result.monte_carlo;
  if (!simulated || simulated.histograms) return analysis;
  const again = await fitAgain(fit, store, { monte_carlo: true });
  const { histograms } = (again.result as Result).monte_carlo!;
  const completed = {
    ...analysis,
    result: { ...analysis.result, monte_carlo: { ...simulated, histograms } },
  } as Analysis;
  analyses.set(fit.id, completed);
  return completed;
}
