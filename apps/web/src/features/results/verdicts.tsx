import { Loaded } from '../../shared/parts/loaded.tsx';
import { Notice } from '../../shared/parts/notice.tsx';
import { TargetVerdict } from '../fits/target-verdict.tsx';
import { RequirementVerdicts } from '../requirements/verdicts.tsx';
import type { Fit } from './fit.ts';
import { unansweredRequirements } from './unanswered-requirements.ts';
import { useVerdicts } from './verdicts-query.ts';
import { resultWords } from './words.ts';

/** Shows a fit's stored verdicts. If its design's present requirements differ, their verdicts come first. */
export function Verdicts({ fit, whenNone }: { fit: Fit; whenNone?: string }) {
  const { id, mode, timeUnit } = fit;
  return (
    <Loaded query={useVerdicts(id)} height={24}>
      {({ fit: verdicts }) => {
        const targets = verdicts?.targets ?? [];
        const requirements = verdicts?.requirements ?? [];
        if (targets.length + requirements.length === 0) return whenNone && <p>{whenNone}</p>;
        const hasUnanswered = unansweredRequirements({ mode, targets }, requirements).length > 0;
        return (
          <>
            {hasUnanswered && (
              <Notice tone="warn">
                <p>
                  <b>{resultWords.otherTarget}</b>
                </p>
                <RequirementVerdicts requirements={requirements} timeUnit={timeUnit} />
              </Notice>
            )}
            {hasUnanswered && targets.length > 0 && <p>{resultWords.ownTarget}</p>}
            {targets.map((target, index) => (
              <TargetVerdict key={index} target={target} fit={fit} />
            ))}
          </>
        );
      }}
    </Loaded>
  );
}
