import { decidingBound } from '@motorlife/domain';
import { boundText } from '@motorlife/export/content';
import { barReasons } from '@motorlife/messages/labels';
import { dotted } from '../../shared/words/formats.ts';
import { currentLanguage } from '../../shared/words/language.ts';
import { fitVoice } from './figure-text.ts';
import type { FitSummary } from './fragments.ts';
import { asItHolds, type Judged } from './judged.ts';
import { Verdict } from './tags.tsx';
import { targetText } from './target-text.ts';
import { fitWords } from './words.ts';

interface Props {
  readonly target: Judged;
  readonly fit: FitSummary;
  /** The requirement that the target stands for. It is then named as its specification has it, in that unit. */
  readonly requirement?: (Parameters<typeof targetText>[0] & { readonly reference: string | null }) | undefined;
}

/** The verdict on one of a fit's own targets, with the bound that decided it. */
export function TargetVerdict({ target, fit, requirement }: Props) {
  const { timeUnit, mode } = fit;
  const { barredBy, confidenceLevel } = target;
  const judged = asItHolds(target);
  const bound = decidingBound(judged).value;
  const isConverted = requirement && requirement.unit !== timeUnit;
  const equivalent = isConverted ? { unit: requirement.unit, factor: requirement.life / target.life } : fit.equivalent;
  const name = targetText(requirement ?? { ...target, unit: timeUnit, confidence: confidenceLevel, mode, bound });
  return (
    <div className="verdict">
      <span className="row">
        <Verdict {...target} />
        {dotted(name, requirement?.reference)}
      </span>
      <small className="bound">{boundText(judged, fitVoice(fit, equivalent), mode)}</small>
      {barredBy.length > 0 && <small>{fitWords.whyBarred(barReasons(barredBy, currentLanguage()))}</small>}
    </div>
  );
}
