import { useDebouncedValue } from '@mantine/hooks';
import { formatChance } from '@motorlife/export/content';
import * as z from 'zod/mini';
import { graphql } from '../../shared/api/graphql.ts';
import { NEVER_STALE, useGraphQuery } from '../../shared/api/queries.ts';
import { bindDraft } from '../../shared/forms/bind.ts';
import { NumberField } from '../../shared/forms/number-field.tsx';
import { readNumber } from '../../shared/forms/numbers.ts';
import { Card } from '../../shared/parts/card.tsx';
import { Tile } from '../../shared/parts/facts.tsx';
import { Loaded, Loading } from '../../shared/parts/loaded.tsx';
import { Notice } from '../../shared/parts/notice.tsx';
import { useUrlDraft } from '../../shared/url/draft.ts';
import { amountIn, DASH, dotted, lifeIn } from '../../shared/words/formats.ts';
import { useWords } from '../../shared/words/language.ts';
import { figureOf } from '../fits/figure-text.ts';
import { Bounds } from '../fits/fragments.ts';
import type { Fit } from './fit.ts';
import { useScope } from './scope.ts';
import { resultWords } from './words.ts';

const Remaining = graphql(
  `
    query Remaining($id: ID!, $age: Float!, $horizon: Float!, $end: Float!, $isByMode: Boolean!) {
      fit(id: $id) {
        reliability(time: $end) {
          ...Bounds
        }
        conditionalReliability(age: $age, horizon: $horizon) @skip(if: $isByMode) {
          ...Bounds
        }
        remainingLife(age: $age) @skip(if: $isByMode) {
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
  const words = useWords(resultWords);
  const { id, timeUnit, mode } = fit;
  const query = useGraphQuery(
    Remaining,
    { id, age, horizon, end: age + horizon, isByMode: fit.kind === 'MODES' },
    NEVER_STALE,
  );
  const life = (value: number | null) => (value === null ? DASH : lifeIn(timeUnit)(value));
  const more = amountIn(horizon, timeUnit);
  const end = amountIn(age + horizon, timeUnit);
  const { oneMode } = words;
  const labels =
    mode === null
      ? {
          more: words.survives(more),
          fromNew: words.survivesFromNew(end),
          median: words.medianNote,
          mean: words.meanNote,
        }
      : {
          more: oneMode.survives(more, mode),
          fromNew: oneMode.survivesFromNew(end, mode),
          median: oneMode.remaining,
          mean: oneMode.remaining,
        };
  return (
    <Loaded query={query}>
      {({ fit: answer }) => (
        <dl className={answer?.remainingLife ? 'tiles' : 'tiles one'} aria-live="polite">
          {answer?.conditionalReliability && (
            <Tile name={labels.more} {...figureOf(answer.conditionalReliability, fit, formatChance)} />
          )}
          {answer?.remainingLife && (
            <>
              <Tile name={words.median} value={life(answer.remainingLife.median)} note={labels.median} />
              <Tile name={words.mean} value={life(answer.remainingLife.mean)} note={labels.mean} />
            </>
          )}
          <Tile name={labels.fromNew} {...figureOf(answer?.reliability ?? null, fit, formatChance)} />
        </dl>
      )}
    </Loaded>
  );
}

export function Calculator({ fit }: { fit: Fit }) {
  const words = useWords(resultWords);
  const { scope } = useScope(fit);
  const isByMode = fit.kind === 'MODES';
  const b10 = fit.b10.estimate ?? fit.b10.lower ?? 2000;
  const roundAge = String(Number((b10 / 2).toPrecision(1)));
  const [draft, change] = useUrlDraft('ask', questionDraft, { age: roundAge, horizon: roundAge });
  const field = bindDraft(draft, change);
  const age = isByMode ? 0 : (readNumber(draft.age) ?? NaN);
  const horizon = readNumber(draft.horizon) ?? NaN;
  const [settled] = useDebouncedValue(`${age} ${horizon}`, 200);
  const isSettled = settled === `${age} ${horizon}`;
  const isValid = age >= 0 && horizon > 0;
  return (
    <Card
      title={fit.mode === null ? words.calculator : words.oneMode.title(fit.mode)}
      note={isByMode ? words.modesOnlyNew : words.calculatorNote}
    >
      {scope.length > 0 && (
        <Notice tone={fit.mode === null ? 'info' : 'warn'}>
          <p>{dotted(...scope)}</p>
          {fit.mode !== null && <p>{words.oneMode.note}</p>}
        </Notice>
      )}
      <div className="fields">
        {!isByMode && <NumberField label={words.age} unit={fit.timeUnit} min={0} {...field('age')} />}
        <NumberField label={words.horizon} unit={fit.timeUnit} above={0} {...field('horizon')} />
      </div>
      {isValid && (isSettled ? <Figures fit={fit} age={age} horizon={horizon} /> : <Loading />)}
    </Card>
  );
}
