import { useDebouncedValue } from '@mantine/hooks';
import type { Equivalent } from '@motorlife/domain';
import { formatChance } from '@motorlife/export/content';
import * as z from 'zod/mini';
import { graphql } from '../../shared/api/graphql.ts';
import { NEVER_STALE, useGraphQuery } from '../../shared/api/queries.ts';
import { bindDraft } from '../../shared/forms/draft.ts';
import { SelectField } from '../../shared/forms/fields.tsx';
import { NumberField } from '../../shared/forms/number-field.tsx';
import { readNumber } from '../../shared/forms/numbers.ts';
import { Card } from '../../shared/parts/card.tsx';
import { Tile } from '../../shared/parts/facts.tsx';
import { Loaded, Loading } from '../../shared/parts/loaded.tsx';
import { Notice } from '../../shared/parts/notice.tsx';
import { useUrlDraft } from '../../shared/url/draft.ts';
import { amountIn, DASH, dotted, lifeIn } from '../../shared/words/formats.ts';
import { modeText } from '../../shared/words/setting-names.ts';
import { figureOf } from '../fits/figure-text.ts';
import { Bounds } from '../fits/fragments.ts';
import { lifeUnitsOf } from '../fits/life-units.ts';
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

const questionDraft = z.object({ age: z.string(), horizon: z.string(), unit: z.string() });

/** `age` and `horizon` are in the unit that they are `countedIn`, and so are the answers. */
function Figures({ fit, age, horizon, countedIn }: { fit: Fit; age: number; horizon: number; countedIn: Equivalent }) {
  const { unit, factor } = countedIn;
  const mode = fit.mode && modeText(fit.mode);
  const times = { age: age / factor, horizon: horizon / factor, end: (age + horizon) / factor };
  const query = useGraphQuery(Remaining, { id: fit.id, ...times }, NEVER_STALE);
  const whyNoLife = fit.sample.failures === 0 ? resultWords.noFailureNoLife : resultWords.noLife;
  const life = (value: number | null = null, note: string) =>
    value === null ? { value: DASH, note: whyNoLife } : { value: lifeIn(unit)(value * factor), note };
  const horizonText = amountIn(horizon, unit);
  const end = amountIn(age + horizon, unit);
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
          <Tile name={resultWords.median} {...life(answer?.remainingLife?.median, labels.median)} />
          <Tile name={resultWords.mean} {...life(answer?.remainingLife?.mean, labels.mean)} />
          <Tile name={labels.fromNew} {...figureOf(answer?.reliability ?? null, fit, formatChance)} />
        </dl>
      )}
    </Loaded>
  );
}

/** The ages that the calculator starts from: about half of B10 each. */
function roundAges({ b10 }: Fit, { factor }: Equivalent) {
  const life = (b10.estimate ?? b10.lower ?? 2000) * factor;
  const age = String(Number((life / 2).toPrecision(1)));
  return { age, horizon: age };
}

export function Calculator({ fit }: { fit: Fit }) {
  const { scope } = scopeOf(fit);
  const units = lifeUnitsOf(fit);
  const usual = { ...roundAges(fit, units[0]!), unit: fit.timeUnit };
  const [draft, change] = useUrlDraft('ask', questionDraft, usual);
  const countedIn = units.find(({ unit }) => unit === draft.unit) ?? units[0]!;
  // 2,000 h must not turn into 2,000 km.
  const chooseUnit = (unit: string) =>
    change({
      unit,
      ...roundAges(
        fit,
        units.find((other) => other.unit === unit)!,
      ),
    });
  const field = bindDraft(draft, change);
  const age = readNumber(draft.age) ?? NaN;
  const horizon = readNumber(draft.horizon) ?? NaN;
  const [settled] = useDebouncedValue(`${age} ${horizon}`, 200);
  const isSettled = settled === `${age} ${horizon}`;
  const isValid = age >= 0 && horizon > 0;
  return (
    <Card
      title={fit.mode === null ? resultWords.calculator : resultWords.oneMode.title(modeText(fit.mode))}
      note={resultWords.calculatorNote}
    >
      {scope.length > 0 && (
        <Notice tone={fit.mode === null ? 'info' : 'warn'}>
          <p>{dotted(...scope)}</p>
          {fit.mode !== null && <p>{resultWords.oneMode.note}</p>}
        </Notice>
      )}
      <div className="fields">
        <NumberField label={resultWords.age} unit={countedIn.unit} min={0} {...field('age')} />
        <NumberField label={resultWords.horizon} unit={countedIn.unit} above={0} {...field('horizon')} />
        {units.length > 1 && (
          <SelectField
            label={resultWords.countedIn}
            options={units.map(({ unit }) => [unit, unit] as const)}
            value={countedIn.unit}
            onChange={chooseUnit}
          />
        )}
      </div>
      {isValid && (isSettled ? <Figures fit={fit} age={age} horizon={horizon} countedIn={countedIn} /> : <Loading />)}
    </Card>
  );
}
