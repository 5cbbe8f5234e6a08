import { decidingBound } from '@motorlife/domain';
import { boundText } from '@motorlife/export/content';
import { barReasons } from '@motorlife/messages/labels';
import { currentLanguage } from '../../shared/words/language.ts';
import { fitVoice } from './figure-text.ts';
import type { FitSummary } from './fragments.ts';
import { asItHolds, type Judged } from './judged.ts';
import { Verdict } from './tags.tsx';
import { targetText } from './target-text.ts';
import { fitWords } from './words.ts';

/** The verdict on one of a fit's own targets, with the bound that decided it. */
export function TargetVerdict({ target, fit }: { target: Judged; fit: FitSummary }) {
  const { timeUnit, mode, equivalent } = fit;
  const { barredBy, confidenceLevel } = target;
  const judged = asItHolds(target);
  const bound = decidingBound(judged).value;
  return (
    <div className="verdict">
      <span className="row">
        <Verdict {...target} />
        {targetText({ ...target, unit: timeUnit, confidence: confidenceLevel, mode, bound })}
      </span>
      <small className="bound">{boundText(judged, fitVoice(fit, equivalent), mode)}</small>
      {barredBy.length > 0 && <small>{fitWords.whyBarred(barReasons(barredBy, currentLanguage()))}</small>}
    </div>
  );
}
