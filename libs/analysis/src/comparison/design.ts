import type { RecordSet, Settings } from '@motorlife/domain';
import { InputError, refusal, word } from '@motorlife/messages';
import type { FitAnalysis } from '../fit/analysis.ts';
import { describeFit, type FitContext } from '../fit/describe-fit.ts';
import { fitRecords } from '../fit/method.ts';
import { arrheniusMethod } from '../kinds/arrhenius/arrhenius.ts';
import { methodOf } from '../kinds/modes/mode-method.ts';
import { modes, type ModesAnalysis } from '../kinds/modes/modes.ts';
import { refitterOf } from '../kinds/modes/whole-motor.ts';
import type { Refit } from '../verdict/refits.ts';
import { subjectOf, type Subject } from '../verdict/subject.ts';

export interface LabelledSet {
  readonly label: string;
  readonly set: RecordSet;
  /** In a comparison: the design's own settings, where its model or its criteria are not those of all. */
  readonly settings?: Settings;
}

/** One side of a comparison, fitted. */
export interface Design extends LabelledSet {
  readonly settings: Settings;
  readonly analysis: FitAnalysis | ModesAnalysis;
  readonly subject: Subject;
  readonly refit: Refit;
}

type Unfitted = Required<LabelledSet>;

function fitOne(design: Unfitted, context: FitContext): Design {
  const { set, settings } = design;
  const method = settings.analysis === 'arrhenius' ? arrheniusMethod : methodOf(set, settings);
  const earlierWarnings = [...set.warnings, ...method.sampleWarnings(set.records, settings)];
  const analysis = describeFit(method, set, settings, { ...context, earlierWarnings });
  const refit: Refit = (records, assumed) => subjectOf(fitRecords(method, records, assumed));
  return { ...design, analysis, subject: subjectOf(analysis.fit), refit };
}

function fitWholeMotor(design: Unfitted, context: FitContext): Design {
  const { set, settings } = design;
  const analysis = modes.run(set, settings, context);
  const leftOut = analysis.result.modes.filter((mode) => 'error' in mode).map(({ label }) => label);
  const refit = refitterOf(set, leftOut);
  return { ...design, analysis, subject: refit(set.records, settings), refit };
}

/** Runs a step for one design, and names that design in any refusal. */
export function forDesign<T>(label: string, step: () => T): T {
  try {
    return step();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { code, params } = error.detail;
    const en = word(error.detail, 'en').message;
    const ko = word(error.detail, 'ko').message;
    throw refusal('design_not_fitted', { label, cause: { code, params, en, ko } });
  }
}

export const fitDesign = (design: Unfitted, context: FitContext): Design =>
  forDesign(design.label, () => (design.settings.analysis === 'modes' ? fitWholeMotor : fitOne)(design, context));
