import { useDebouncedValue } from '@mantine/hooks';
import { formatChance } from '@motorlife/export/content';
import * as z from 'zod/mini';
import { graphql } from '../../shared/api/graphql.ts';
import { NEVER_STALE, useGraphQuery } from '../../shared/api/queries.ts';
import { bindDraft } from '../../shared/forms/draft.ts';
import { NumberField } from '../../shared/forms/number-field.tsx';
import { readNumber } from '../../shared/forms/numbers.ts';
import { Card } from '../../shared/parts/card.tsx';
import { Tile } from '../../shared/parts/facts.tsx';
import { Loaded, Loading } from '../../shared/parts/loaded.tsx';
import { Notice } from '../../shared/parts/notice.tsx';
import { useUrlDraft } from '../../shared/url/draft.ts';
import { amountIn, DASH, dotted, lifeIn } from '../../shared/words/formats.ts';
import { figureOf } from '../fits/figure-text.ts';
import { Bounds } from '../fits/fragments.ts';
import { scopeOf, type Fit } from './fit.ts';
import { resultWords } from './words.ts';

const Remaining = graphql(
  `
    query Remaining($id: ID!, $age: Float!, $horizon: Float!, $end: Float!) {
      fit(id: $id) {
        reliability(time: $end) {
          ...Bounds
        }
        conditionalReliability(age: $age, horizon: $horizon) {
          ...Bounds
        }
        remainingLife(age: $age) {
          median
          mean
        }
      }
    }
  `,
  [Bounds],
);

const questionDraft = z.object({ age: z.string(), horizon: z.string() });

function Figures({ fit, age, horizon }: { fit: Fit; age: number; horizon: number }) {
  const { id, timeUnit, mode } = fit;
  const query = useGraphQuery(Remaining, { id, age, horizon, end: age + horizon }, NEVER_STALE);
  const life = (value: number | null = null) => (value === null ? DASH : lifeIn(timeUnit)(value));
  const horizonText = amountIn(horizon, timeUnit);
  const end = amountIn(age + horizon, timeUnit);
  const { oneMode } = resultWords;
  const labels =
    mode === null
      ? {
          survives: resultWords.survives(horizonText),
          fromNew: resultWords.survivesFromNew(end),
          median: resultWords.medianNote,
          mean: resultWords.meanNote,
        }
      : {
          survives: oneMode.survives(horizonText, mode),
          fromNew: oneMode.survivesFromNew(end, mode),
          median: oneMode.remaining,
          mean: oneMode.remaining,
        };
  return (
    <Loaded query={query}>
      {({ fit: answer }) => (
        <dl className="tiles" aria-live="polite">
          <Tile name={labels.survives} {...figureOf(answer?.conditionalReliability ?? null, fit, formatChance)} />
          <Tile name={resultWords.median} value={life(answer?.remainingLife?.median)} note={labels.median} />
          <Tile name={resultWords.mean} value={life(answer?.remainingLife?.mean)} note={labels.mean} />
          <Tile name={labels.fromNew} {...figureOf(answer?.reliability ?? null, fit, formatChance)} />
        </dl>
      )}
    </Loaded>
  );
}

export function Calculator({ fit }: { fit: Fit }) {
  const { scope } = scopeOf(fit);
  const b10 = fit.b10.estimate ?? fit.b10.lower ?? 2000;
  const roundAge = String(Number((b10 / 2).toPrecision(1)));
  const [draft, change] = useUrlDraft('ask', questionDraft, { age: roundAge, horizon: roundAge });
  const field = bindDraft(draft, change);
  const age = readNumber(draft.age) ?? NaN;
  const horizon = readNumber(draft.horizon) ?? NaN;
  const [settled] = useDebouncedValue(`${age} ${horizon}`, 200);
  const isSettled = settled === `${age} ${horizon}`;
  const isValid = age >= 0 && horizon > 0;
  return (
    <Card
      title={fit.mode === null ? resultWords.calculator : resultWords.oneMode.title(fit.mode)}
      note={resultWords.calculatorNote}
    >
      {scope.length > 0 && (
        <Notice tone={fit.mode === null ? 'info' : 'warn'}>
          <p>{dotted(...scope)}</p>
          {fit.mode !== null && <p>{resultWords.oneMode.note}</p>}
        </Notice>
      )}
      <div className="fields">
        <NumberField label={resultWords.age} unit={fit.timeUnit} min={0} {...field('age')} />
        <NumberField label={resultWords.horizon} unit={fit.timeUnit} above={0} {...field('horizon')} />
      </div>
      {isValid && (isSettled ? <Figures fit={fit} age={age} horizon={horizon} /> : <Loading />)}
    </Card>
  );
}
