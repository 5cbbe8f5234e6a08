import { STRESS_RELATIONS, type Estimate, type StressResult, type TermResult } from '@motorlife/domain';
import { formatCount, formatLife } from '@motorlife/messages';
import { carriageLabels } from '@motorlife/messages/labels';
import { paragraph, section, table, type Section } from './blocks.ts';
import { formatGiven, formatProbability, NOTHING, withUnit } from './numbers.ts';
import type { Voice } from './voice.ts';

const formatCoefficient = (value: number): string => (Math.abs(value) < 0.1 ? value.toPrecision(3) : value.toFixed(3));

/** A factor's coefficient is a logarithm, and people read the ratio of lives. */
function asRatio({ estimate, lower, upper }: Estimate): Estimate {
  const exp = (value: number | null) => (value === null ? null : Math.exp(value));
  return { estimate: exp(estimate), lower: exp(lower), upper: exp(upper) };
}

function termRow(term: TermResult, voice: Voice): string[] {
  const { language } = voice;
  const { column, relation, level, baseline, coefficient, assumed, p_value } = term;
  const { label, coefficient: about } = STRESS_RELATIONS[relation];
  const [estimate, ...bounds] =
    level === undefined
      ? voice.shownCells(coefficient, assumed ? formatGiven : formatCoefficient)
      : voice.shownCells(asRatio(coefficient), formatLife);
  const symbol = about.unit === null ? about.symbol : `${about.symbol} (${about.unit})`;
  return [
    level === undefined ? column : `${column}: ${level} / ${baseline}`,
    label[language],
    level === undefined ? symbol : carriageLabels[language].lifeRatio,
    estimate!,
    ...(assumed ? bounds.map((_, index) => (index === 0 ? voice.words.assumed : NOTHING)) : bounds),
    p_value === null ? NOTHING : formatProbability(p_value),
  ];
}

/** Empty where the fit has no temperature index. */
export function temperatureIndexSentence(stress: StressResult | undefined, voice: Voice): string {
  if (stress?.temperature_index === undefined) return '';
  const { hours, estimate, lower, halving_interval } = stress.temperature_index;
  const celsius = (temperature: number) => withUnit(temperature.toFixed(1), '°C');
  return carriageLabels[voice.language].temperatureIndex({
    index: celsius(estimate),
    // A bound is not rounded up.
    bound:
      lower === null
        ? voice.words.noBound.lower
        : voice.words.atLeast(voice.level, celsius(Math.floor(10 * lower) / 10)),
    hours: withUnit(formatCount(hours), 'h'),
    interval: withUnit(halving_interval.toFixed(1), 'K'),
  });
}

/** The terms with their bounds. There is no table where all were given, since the answer names those. */
export function termsSections(stress: StressResult, voice: Voice): Section[] {
  if (stress.terms.every(({ assumed }) => assumed)) return [];
  const words = carriageLabels[voice.language];
  const head = [words.stress, words.relation, words.coefficientHead, ...voice.head(), 'p'];
  const rows = stress.terms.map((term) => termRow(term, voice));
  const notes = paragraph(words.pValues, temperatureIndexSentence(stress, voice));
  return [section(words.terms(voice.confidence), table(head, rows, [0, 1, 2]), notes)];
}
