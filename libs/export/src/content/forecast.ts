import type { ForecastResult, Prediction } from '@motorlife/domain';
import { formatCount, formatLife } from '@motorlife/messages';
import { carriageLabels, forecastLabels } from '@motorlife/messages/labels';
import { paragraph, section, table, type Section } from './blocks.ts';
import { formatChance, NOTHING } from './numbers.ts';
import type { Voice } from './voice.ts';

const horizonHead = ({ mission, language }: Voice): string =>
  (mission ? carriageLabels : forecastLabels)[language].horizon;

/** The sentence for the first horizon; `forecastSections` has them all. */
export function forecastAnswer(forecast: ForecastResult, voice: Voice): string {
  const words = forecastLabels[voice.language];
  const { survivors, horizon, expected_failures, lower, upper } = forecast;
  if (survivors === 0) return words.noSurvivors;
  const range = words.range[voice.sides](voice.level, formatCount(lower), formatCount(upper));
  const terms = {
    survivors,
    horizon: voice.mission ? carriageLabels[voice.language].ofMission(voice.lifeInBoth(horizon)) : voice.life(horizon),
    range,
  };
  return expected_failures === null
    ? words.answerWithoutEstimate(terms)
    : words.answer(terms, formatLife(expected_failures));
}

export function forecastSections(
  forecasts: readonly ForecastResult[] | undefined,
  voice: Voice,
  note?: string,
): Section[] {
  const words = forecastLabels[voice.language];
  if (!forecasts?.[0]?.survivors) return [];
  const rows = forecasts.map(({ horizon, expected_failures, lower, upper }) => [
    voice.life(horizon),
    expected_failures === null ? NOTHING : formatLife(expected_failures),
    formatCount(lower),
    formatCount(upper),
  ]);
  const head = [horizonHead(voice), words.expected, voice.words.lower, voice.words.upper];
  return [section(words.title(forecasts[0].survivors), table(head, rows, []), note !== undefined && paragraph(note))];
}

export function predictionSections(predictions: readonly Prediction[], voice: Voice): Section[] {
  const words = forecastLabels[voice.language];
  if (predictions.length === 0) return [];
  const rows = predictions.map(({ age, horizon, reliability }) => [
    voice.life(age),
    voice.life(horizon),
    ...voice.cells(reliability, formatChance),
  ]);
  const title = (voice.mission ? carriageLabels[voice.language] : words).predictions(voice.confidence);
  return [section(title, table([words.age, words.horizon, ...voice.head()], rows, []))];
}
