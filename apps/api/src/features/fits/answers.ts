import type { Analysis } from '@motorlife/analysis';
import { evidenceOf } from '@motorlife/domain';
import type { KeptFit } from '@motorlife/evidence';
import { refusal } from '@motorlife/messages';
import type { Tools } from '../../platform/threads/task.ts';
import { recordsOf, revive } from './revive.ts';

export type Question =
  | { kind: 'bLife'; percent: number }
  | { kind: 'reliability' | 'hazardRate'; time: number }
  | { kind: 'conditionalReliability'; age: number; horizon: number }
  | { kind: 'remainingLife'; age: number };

function answerOf(analysis: Analysis, question: Question): object {
  if (question.kind === 'bLife') return analysis.model.bLife(question.percent);
  if (question.kind === 'reliability') return analysis.model.reliability(question.time);
  const { model } = analysis;
  switch (question.kind) {
    case 'conditionalReliability':
      return model.conditionalReliability(question.age, question.horizon);
    case 'remainingLife':
      return { median: model.medianRemainingLife(question.age), mean: model.meanRemainingLife(question.age) };
    default:
      if (analysis.fit === null) throw refusal('not_for_modes', { field: question.kind });
      return analysis.model.hazardRate(question.time);
  }
}

/** A task: answers a question from the fit's live model. */
export async function answer(
  { fit, question }: { fit: KeptFit; question: Question },
  { store }: Tools,
): Promise<object> {
  return answerOf(await revive(fit, store), question);
}

/** A task: a page of the records that a fit used. */
export async function usedRecords(
  { snapshot, from, length }: { snapshot: string; from: number; length: number },
  { store }: Tools,
) {
  const { records } = await recordsOf({ snapshot }, store);
  const page = records.slice(from, from + length).map((record) => ({ ...record, evidence: evidenceOf(record) }));
  return { page, total: records.length };
}
