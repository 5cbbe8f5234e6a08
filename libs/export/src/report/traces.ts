import type { LabelledSet } from '@motorlife/analysis';
import { traceChart } from '@motorlife/charts';
import type { LifeRecord, RecordSet, Trace } from '@motorlife/domain';
import { isCaution, type Language } from '@motorlife/messages';
import { reportLabels } from '@motorlife/messages/labels';
import { motorsNamedBy } from '../content/cautions.ts';
import { inRows, titled } from './blocks.ts';
import { figuresMarkup, HALF_WIDTH } from './figures.ts';
import { markup, type Content } from './markup.ts';

const MOST_TRACES = 24;

interface Candidate {
  readonly trace: Trace;
  readonly record: LifeRecord | undefined;
  /** The lower, the more a reader needs to see it. */
  readonly priority: number;
}

/** Each suspect gets one trace first. Then come the causes of failures, the suspects' other traces, and the rest. */
function priorityOf(isCause: boolean, isSuspect: boolean, isFirstOfMotor: boolean): number {
  if (isCause) return 1;
  if (isSuspect) return isFirstOfMotor ? 0 : 2;
  return isFirstOfMotor ? 3 : 4;
}

/** Leaves out the motors that have no record in this set, such as those of another group, unless a caution names them. */
function candidatesOf({ traces = [], records, warnings }: RecordSet): Candidate[] {
  if (traces.length === 0) return [];
  const byMotor = new Map(records.map((record) => [record.motor, record]));
  const suspects = new Set(warnings.filter(isCaution).flatMap(motorsNamedBy));
  const seen = new Set<string>();
  return traces.flatMap((trace) => {
    const record = byMotor.get(trace.motor);
    if (record === undefined && !suspects.has(trace.motor)) return [];
    const isFirst = !seen.has(trace.motor);
    seen.add(trace.motor);
    const isCause = record?.mode?.split('+').includes(trace.condition) ?? false;
    return [{ trace, record, priority: priorityOf(isCause, suspects.has(trace.motor), isFirst) }];
  });
}

/** Each motor's channels against their thresholds, in the order of the records. */
export async function tracesMarkup(sets: readonly LabelledSet[], language: Language): Promise<Content> {
  const words = reportLabels[language];
  const candidates = sets.flatMap(({ label, set }) =>
    candidatesOf(set).map((candidate) => ({ ...candidate, prefix: sets.length > 1 ? `${label}: ` : '' })),
  );
  if (candidates.length === 0) return null;
  const chosen = new Set(candidates.toSorted((a, b) => a.priority - b.priority).slice(0, MOST_TRACES));
  const figures = candidates
    .filter((candidate) => chosen.has(candidate))
    .map(({ trace, record, prefix }) => ({
      spec: traceChart({ ...trace, motor: prefix + trace.motor }, record, { language, width: HALF_WIDTH, height: 90 }),
    }));
  const cut = candidates.length > chosen.size && ` ${words.firstTraces(chosen.size, candidates.length)}`;
  return titled(words.traces, [
    markup`<p class="note">${words.tracesNote}${cut}</p>`,
    inRows(await figuresMarkup(figures, 'trace'), 2),
  ]);
}
