import type { Analysis } from '@motorlife/analysis';
import { evidenceOf } from '@motorlife/domain';
import type { KeptFit } from '@motorlife/evidence';
import type { Tools } from '../../platform/threads/task.ts';
import { recordsOf, revive } from './revive.ts';

export type Question =
  | { kind: 'bLife'; percent: number }
  | { kind: 'reliability' | 'hazardRate'; time: number }
  | { kind: 'conditionalReliability'; age: number; horizon: number }
  | { kind: 'remainingLife'; age: number };

function answerOf({ model }: Analysis, question: Question): object {
  switch (question.kind) {
    case 'bLife':
      return model.bLife(question.percent);
    case 'reliability':
      return model.reliability(question.time);
    case 'hazardRate':
      return model.hazardRate(question.time);
    case 'conditionalReliability':
      return model.conditionalReliability(question.age, question.horizon);
    case 'remainingLife':
      return { median: model.medianRemainingLife(question.age), mean: model.meanRemainingLife(question.age) };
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
