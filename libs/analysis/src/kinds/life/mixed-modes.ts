import type { LifeRecord } from '@motorlife/domain';
import { message, type Message } from '@motorlife/messages';
import { testSameShape, toSample } from '@motorlife/weibull';
import { certainOfMode, modeOf, UNSPECIFIED_MODE } from '../../records/mode-records.ts';

/** The p-value runs low in small samples, and the warning asks for another analysis, so the level is strict. */
const CLEARLY_DIFFERENT = 0.01;
const FEWEST_FAILURES_OF_MODE = 3;
/** Each mode costs a pass over the records. */
const MOST_MODES_TESTED = 4;

/** Warns of modes with clearly different shapes. One line through them is bent where the early B-lives lie. */
export function mixedModeCautions(records: readonly LifeRecord[]): Message[] {
  const failures = new Map<string, number>();
  for (const record of records) {
    if (record.status === 'suspended') continue;
    const mode = modeOf(record);
    failures.set(mode, (failures.get(mode) ?? 0) + record.count);
  }
  const modes = [...failures]
    .filter(([mode, count]) => mode !== UNSPECIFIED_MODE && count >= FEWEST_FAILURES_OF_MODE)
    .sort(([, a], [, b]) => b - a)
    .slice(0, MOST_MODES_TESTED)
    .map(([mode]) => mode);
  if (modes.length < 2) return [];
  const test = testSameShape(modes.map((mode) => toSample(certainOfMode(records, mode))));
  const doDiffer = test !== null && test.pValue < CLEARLY_DIFFERENT;
  return doDiffer ? [message('modes_differ', { modes, p_value: test.pValue })] : [];
}
