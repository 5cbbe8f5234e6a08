import { Link } from 'wouter';
import { graphql, type ResultOf } from '../../shared/api/graphql.ts';
import { DASH, lifeIn } from '../../shared/words/formats.ts';
import { basisText } from './conditions.ts';
import { b10InShort } from './figure-text.ts';
import { FitSummary } from './fragments.ts';
import { fitWords } from './words.ts';

/** A headline fit, with all that must be shown beside it. */
export const Headline = graphql(
  `
    fragment Headline on Fit {
      ...FitSummary
      series
      b10Range {
        lowest
        highest
      }
      cautions {
        message
      }
      newerDraft {
        disagrees
        fit {
          ...FitSummary
        }
      }
    }
  `,
  [FitSummary],
);
export type Headline = ResultOf<typeof Headline>;

/** An approved fit stays the headline whatever later fits find, so this points to the newer draft that matters most. */
export function NewerDraft({ newer: { fit, disagrees } }: { newer: NonNullable<Headline['newerDraft']> }) {
  const value = b10InShort(fit);
  return (
    <>
      <Link href={`/results/${fit.id}`}>
        {disagrees ? <b>{fitWords.disagreeing(value)}</b> : fitWords.newerDraft(value)}
      </Link>{' '}
      ({basisText(fit)})
    </>
  );
}

/** Shows how far B10 moves between the worst and the best reading of the records in doubt. */
export function DoubtRange({ fit: { b10Range, timeUnit } }: { fit: Headline }) {
  if (!b10Range) return null;
  const ends = [b10Range.lowest, b10Range.highest].map((life) => (life === null ? '?' : lifeIn(timeUnit)(life)));
  return <small>{fitWords.doubtRange(ends.join(` ${DASH} `))}</small>;
}
