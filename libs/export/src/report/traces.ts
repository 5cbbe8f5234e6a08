import type { LabelledSet } from '@motorlife/analysis';
import { traceChart } from '@motorlife/charts';
import type { LifeRecord, RecordSet, Trace } from '@motorlife/domain';
import { isCaution } from '@motorlife/messages';
import type { Language, Message } from '@motorlife/messages';
import { reportLabels } from '@motorlife/messages/labels';
import { inRows, titled } from './blocks.ts';
import { figuresMarkup, HALF_WIDTH } from './figures.ts';
import { markup } from './markup.ts';
import type { Content } from './markup.ts';

const MOST_TRACES = 24;

interface Candidate {
  readonly trace: Trace;
  readonly record: LifeRecord | undefined;
  /** The lower, the more a reader needs to see it. */
  readonly priority: number;
}

function motorsNamedBy({ params }: Message): string[] {
  if ('motor' in params) return [String(params.motor)];
  const listed: readonly (string | { readonly motor: string })[] =
    'motors' in params && Array.isArray(params.motors) ? params.motors : [];
  return listed.map((one) => (typeof one === 'string' ? one : one.motor));
}

/** A trace of a motor that is not in this set, such as one of another group, is left out, unless it died on arrival. */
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
    const isCause = record?.mode?.split('+').includes(trace.condition);
    const isSuspect = suspects.has(trace.motor);
    return [{ trace, record, priority: isCause ? 1 : isSuspect && isFirst ? 0 : isSuspect ? 2 : isFirst ? 3 : 4 }];
  });
}

/** Each motor's channels against their thresholds, in the order of the records. */
export async function tracesMarkup(sets: readonly LabelledSet[], language: Language): Promise<Content> {
  const words = reportLabels[language];
  const all = sets.flatMap(({ label, set }) =>
    candidatesOf(set).map((candidate) =>
      sets.length > 1
        ? { ...candidate, trace: { ...candidate.trace, motor: `${label}: ${candidate.trace.motor}` } }
        : candidate,
    ),
  );
  if (all.length === 0) return null;
  const chosen = new Set(all.toSorted((a, b) => a.priority - b.priority).slice(0, MOST_TRACES));
  const figures = all
    .filter((candidate) => chosen.has(candidate))
    .map(({ trace, record }) => ({
      spec: traceChart(trace, record, { language, width: HALF_WIDTH, height: 90 }),
    }));
  const cut = all.length > chosen.size && ` ${words.firstTraces(chosen.size, all.length)}`;
  return titled(words.traces, [
    markup`<p class="note">${words.tracesNote}${cut}</p>`,
    inRows(await figuresMarkup(figures, 'trace'), 2),
  ]);
}
