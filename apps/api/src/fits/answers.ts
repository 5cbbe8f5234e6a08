import { analyze, evidenceOf } from '@motorlife/analysis';
import type { Analysis, Settings } from '@motorlife/analysis';
import { refusal } from '@motorlife/messages';
import type { Tools } from '../compute/tasks.ts';
import { recordsOf, revive } from './revive.ts';
import type { KeptFit } from './revive.ts';

export type Question =
  | { kind: 'bLife'; percent: number }
  | { kind: 'reliability' | 'hazardRate'; time: number }
  | { kind: 'conditionalReliability'; age: number; horizon: number }
  | { kind: 'remainingLife'; age: number }
  | { kind: 'target'; target: string; confidence?: number; mode?: string };

function answerOf(analysis: Analysis, question: Exclude<Question, { kind: 'target' }>): object {
  const whole = analysis.kind === 'fit' ? analysis.model : analysis.system;
  if (question.kind === 'bLife') return whole.bLife(question.percent);
  if (question.kind === 'reliability') return whole.reliability(question.time);
  if (analysis.kind !== 'fit') throw refusal('not_for_modes', { field: question.kind });
  const { model } = analysis;
  switch (question.kind) {
    case 'conditionalReliability':
      return model.conditionalReliability(question.age, question.horizon);
    case 'remainingLife':
      return { median: model.medianRemainingLife(question.age), mean: model.meanRemainingLife(question.age) };
    default:
      return model.hazardRate(question.time);
  }
}

/** A task. */
export async function answer(
  { fit, question }: { fit: KeptFit; question: Question },
  { store }: Tools,
): Promise<object | undefined> {
  const analysis = await revive(fit, store);
  if (question.kind !== 'target') return answerOf(analysis, question);
  const { target, mode, confidence = fit.settings.confidence_level } = question;
  const kind = fit.settings.analysis === 'modes' ? 'weibull' : fit.settings.analysis;
  const settings: Settings = {
    ...fit.settings,
    ...(mode !== undefined && { analysis: kind, mode }),
    target,
    confidence_level: confidence,
    age: [],
    horizon: [],
    monte_carlo: false,
  };
  const { result } = analyze(await recordsOf(fit, store), settings, { version: fit.engineVersion });
  return ('system' in result ? result.system : result).target;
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
