import { decidingBound } from '@motorlife/domain';
import { boundText } from '@motorlife/export/content';
import { barReasons } from '@motorlife/messages/labels';
import { dotted } from '../../shared/words/formats.ts';
import { currentLanguage } from '../../shared/words/language.ts';
import { modeText } from '../../shared/words/setting-names.ts';
import { fitVoice } from './figure-text.ts';
import type { FitSummary } from './fragments.ts';
import { asItHolds, type Judged } from './judged.ts';
import { lifeUnitsOf } from './life-units.ts';
import { Verdict } from './tags.tsx';
import { targetText } from './target-text.ts';
import { fitWords } from './words.ts';

interface Props {
  readonly target: Judged;
  readonly fit: FitSummary;
  /** The requirement that the target stands for. It is then named as its specification has it, in that unit. */
  readonly requirement?: (Parameters<typeof targetText>[0] & { readonly reference: string | null }) | undefined;
  /** Whether the fit's own sentence on the target stands beside it. What that says is then left out. */
  readonly isTold?: boolean;
}

/** The verdict on one of a fit's own targets, with the bound that decided it. */
export function TargetVerdict({ target, fit, requirement, isTold = false }: Props) {
  const { timeUnit, mode } = fit;
  const { barredBy, confidenceLevel } = target;
  const judged = asItHolds(target);
  const { value: bound, isOverruled } = decidingBound(judged);
  const isConverted = requirement && requirement.unit !== timeUnit;
  const [, ...inService] = lifeUnitsOf(fit);
  const equivalent = isConverted ? { unit: requirement.unit, factor: requirement.life / target.life } : inService[0];
  const name = targetText(requirement ?? { ...target, unit: timeUnit, confidence: confidenceLevel, mode, bound });
  const isBoundTold =
    isTold && !isOverruled && (!isConverted || inService.some(({ unit }) => unit === requirement.unit));
  return (
    <div className="verdict">
      <span className="row">
        <Verdict {...target} />
        {dotted(name, requirement?.reference)}
      </span>
      {!isBoundTold && (
        <small className="bound">{boundText(judged, fitVoice(fit, equivalent), mode && modeText(mode))}</small>
      )}
      {barredBy.length > 0 && !isTold && <small>{fitWords.whyBarred(barReasons(barredBy, currentLanguage()))}</small>}
    </div>
  );
}
