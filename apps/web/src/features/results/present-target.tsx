import { graphql } from '../../shared/api/graphql.ts';
import { useAsk } from '../../shared/api/queries.ts';
import { Loaded } from '../../shared/parts/loaded.tsx';
import { Notice } from '../../shared/parts/notice.tsx';
import { useWords } from '../../shared/words/language.ts';
import { Verdict } from '../fits/tags.tsx';
import { targetText } from '../fits/target-text.ts';
import { Judged } from '../requirements/requirement.ts';
import { RequirementVerdicts } from '../requirements/verdicts.tsx';
import type { Fit } from './fit.ts';
import { unanswered } from './other-target.ts';
import { resultWords } from './words.ts';

/** Apart from the fit's query, since another target needs the fit made again, which can be slow. */
const PresentTarget = graphql(
  `
    query PresentTarget($id: ID!) {
      fit(id: $id) {
        targets {
          percent
          life
          confidenceLevel
          verdict
          isStale
        }
        requirements {
          ...Judged
        }
      }
    }
  `,
  [Judged],
);

/** The verdicts that a fit was stored with, after those on its design's present requirements where they differ. */
export function Verdicts({ fit: { id, mode, timeUnit } }: { fit: Fit }) {
  const words = useWords(resultWords);
  return (
    <Loaded query={useAsk(PresentTarget, { id })} height={24}>
      {({ fit }) => {
        const targets = fit?.targets ?? [];
        const requirements = fit?.requirements ?? [];
        const differ = unanswered({ mode, targets }, requirements).length > 0;
        return (
          <>
            {differ && (
              <Notice tone="warn">
                <p>
                  <b>{words.otherTarget}</b>
                </p>
                <RequirementVerdicts requirements={requirements} timeUnit={timeUnit} />
              </Notice>
            )}
            {differ && targets.length > 0 && <p>{words.ownTarget}</p>}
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
