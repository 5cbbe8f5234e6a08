import { graphql } from '../api/graphql.ts';
import { useAsk } from '../api/queries.ts';
import { Verdict } from '../parts/fit-parts.tsx';
import { targetText } from '../parts/formats.ts';
import { Loaded } from '../parts/loaded.tsx';
import { Notice } from '../parts/notice.tsx';
import { useWords } from '../shell/language.ts';
import type { Fit } from './fit.ts';
import { isOtherTarget } from './other-target.ts';
import { resultWords } from './words.ts';

/** Apart from the fit's query, since another target needs the fit made again, which can be slow or refused. */
const PresentTarget = graphql(`
  query PresentTarget($id: ID!) {
    fit(id: $id) {
      design {
        target {
          percent
          life
          unit
        }
      }
      designTargetResult {
        percent
        life
        verdict
      }
    }
  }
`);

/** The verdict that a fit was stored with, after that on its design's present target where the two targets differ. */
export function Verdicts({ fit }: { fit: Fit }) {
  const words = useWords(resultWords);
  return (
    <Loaded query={useAsk(PresentTarget, { id: fit.id })} height={24}>
      {({ fit: now }) => {
        const [target, result] = [now?.design.target, now?.designTargetResult ?? null];
        const isOther = target && isOtherTarget(fit, result);
        return (
          <>
            {isOther && (
              <Notice tone="warn">
                <b>{words.otherTarget(targetText(target))}</b> {result ? words.againstIt : words.unjudged}{' '}
                {result && <Verdict verdict={result.verdict} />}
              </Notice>
            )}
            {fit.target && (
              <p>
                {isOther && words.ownTarget} <Verdict verdict={fit.target.verdict} />
              </p>
            )}
          </>
        );
      }}
    </Loaded>
  );
}
