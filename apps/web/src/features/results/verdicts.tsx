import { graphql } from '../../shared/api/graphql.ts';
import { useGraphQuery } from '../../shared/api/queries.ts';
import { Loaded } from '../../shared/parts/loaded.tsx';
import { Notice } from '../../shared/parts/notice.tsx';
import { Verdict } from '../fits/tags.tsx';
import { targetText } from '../fits/target-text.ts';
import { JudgedRequirement } from '../requirements/requirement.ts';
import { RequirementVerdicts } from '../requirements/verdicts.tsx';
import type { Fit } from './fit.ts';
import { unansweredRequirements } from './unanswered-requirements.ts';
import { resultWords } from './words.ts';

/** This is apart from the fit's query, because the server refits to judge another target, which can be slow. */
const VerdictsQuery = graphql(
  `
    query VerdictsQuery($id: ID!) {
      fit(id: $id) {
        targets {
          percent
          life
          confidenceLevel
          verdict
          isStale
        }
        requirements {
          ...JudgedRequirement
        }
      }
    }
  `,
  [JudgedRequirement],
);

/** Shows a fit's stored verdicts. If its design's present requirements differ, their verdicts come first. */
export function Verdicts({ fit: { id, mode, timeUnit } }: { fit: Fit }) {
  return (
    <Loaded query={useGraphQuery(VerdictsQuery, { id })} height={24}>
      {({ fit }) => {
        const targets = fit?.targets ?? [];
        const requirements = fit?.requirements ?? [];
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
              <p key={index} className="row">
                <Verdict {...target} />
                {targetText({ ...target, unit: timeUnit, confidence: target.confidenceLevel })}
              </p>
            ))}
          </>
        );
      }}
    </Loaded>
  );
}
