import { Loaded } from '../../shared/parts/loaded.tsx';
import { Notice } from '../../shared/parts/notice.tsx';
import type { Judged } from '../fits/judged.ts';
import { TargetVerdict } from '../fits/target-verdict.tsx';
import { RequirementVerdicts } from '../requirements/verdicts.tsx';
import type { Fit } from './fit.ts';
import { answers, unansweredRequirements } from './unanswered-requirements.ts';
import { useVerdicts } from './verdicts-query.ts';
import { resultWords } from './words.ts';

/** Shows a fit's stored verdicts. If its design's present requirements differ, their verdicts come first. */
export function Verdicts({ fit, whenNone, isTold }: { fit: Fit; whenNone?: string; isTold?: boolean }) {
  const { id, timeUnit } = fit;
  return (
    <Loaded query={useVerdicts(id)} height={24}>
      {({ fit: verdicts }) => {
        const targets = verdicts?.targets ?? [];
        const requirements = verdicts?.requirements ?? [];
        if (targets.length + requirements.length === 0) return whenNone && <p>{whenNone}</p>;
        const requirementOf = (target: Judged) => requirements.find((required) => answers(target, fit, required));
        const verdictOn = (target: Judged, index: number) => (
          <TargetVerdict key={index} target={target} fit={fit} requirement={requirementOf(target)} isTold={isTold} />
        );
        if (unansweredRequirements({ ...fit, targets }, requirements).length === 0) return targets.map(verdictOn);
        const ownTargets = targets.filter((target) => !requirementOf(target));
        return (
          <>
            <Notice tone="warn">
              <p>
                <b>{resultWords.otherTarget}</b>
              </p>
              <RequirementVerdicts requirements={requirements} timeUnit={timeUnit} />
            </Notice>
            {ownTargets.length > 0 && <p>{resultWords.ownTarget}</p>}
            {ownTargets.map(verdictOn)}
          </>
        );
      }}
    </Loaded>
  );
}
