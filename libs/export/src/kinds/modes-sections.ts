import type { ModesAnalysis } from '@motorlife/analysis';
import { fittedPartsOf, modeIn, summaryOf, type LabelledResult, type Prediction } from '@motorlife/domain';
import { say } from '@motorlife/messages';
import { carriageLabels, meaningLabels, modeLabels } from '@motorlife/messages/labels';
import { list, paragraph, section, table, titledFor, type Section } from '../content/blocks.ts';
import { monteCarloSections } from '../content/checks.ts';
import { damageSections } from '../content/damage.ts';
import { parametersTable } from '../content/fits-table.ts';
import { forecastSections, predictionSections } from '../content/forecast.ts';
import { livesSection, livesSideBySide } from '../content/lives.ts';
import { withUnit } from '../content/numbers.ts';
import { promiseAdvice } from '../content/promise.ts';
import { termsSections } from '../content/stress-terms.ts';
import { columnsOf, testsSection, worthText } from '../content/stress-tests.ts';
import { targetSections } from '../content/target.ts';
import type { Voice } from '../content/voice.ts';
import { hasOwnModels } from './modes-answers.ts';

/** Release 0.1.0 stored none for the whole motor. They are for the ages and horizons of its first mode's. */
function systemPredictions({ parts, model, result }: ModesAnalysis): readonly Prediction[] {
  if (result.system.predictions) return result.system.predictions;
  const first = parts.find(({ label }) => label === result.system.first_mode)!;
  return first.analysis.result.predictions.map(({ age, horizon }) => ({
    age,
    horizon,
    reliability: model.conditionalReliability(age, horizon),
  }));
}

/** What one unit of bench time stands for in each mode. A mode with no stress ages by its hours alone. */
function worthSections({ parts, result }: ModesAnalysis, voice: Voice): Section[] {
  if (voice.mission === null) return [];
  const words = carriageLabels[voice.language];
  const rows = parts.map(
    ({
      label,
      analysis: {
        result: { stress },
        sample,
      },
    }) => [
      modeIn(voice.language, label),
      stress ? columnsOf(stress).join(', ') : words.byHoursAlone,
      stress ? worthText(stress, voice) : voice.lifeInBoth(1),
      voice.lifeInBoth(sample.longest),
    ],
  );
  const head = [
    modeLabels[voice.language].mode,
    words.stresses,
    words.standsFor(withUnit('1', result.time_unit)),
    words.missionTime,
  ];
  return [section(words.byMode, table(head, rows, [0, 1]))];
}

function sectionsOfMode({ label, result }: LabelledResult, voice: Voice): Section[] {
  const { stress, forecast } = result;
  const ofStresses = stress
    ? [
        ...termsSections(stress, voice),
        { ...testsSection(result, voice), isDetail: true } as const,
        ...damageSections(stress, voice),
      ]
    : [];
  return titledFor(label, [...ofStresses, ...forecastSections(forecast, voice), ...monteCarloSections(result, voice)]);
}

export function modesSections(analysis: ModesAnalysis, voice: Voice): Section[] {
  const words = modeLabels[voice.language];
  const { result } = analysis;
  const { bLives, b10, forecast, parts, conditions } = summaryOf(result);
  const fits = fittedPartsOf(result).map((fit) => ({ ...fit, label: modeIn(voice.language, fit.label) }));
  const refusals = parts
    .filter((mode) => 'error' in mode)
    .map(({ label, error }) => `${modeIn(voice.language, label)}: ${say(error, voice.messages)}`);
  const livesOfModes = fits.map(({ label, result: { b_lives, distribution } }) => ({
    label,
    lives: b_lives,
    distribution,
  }));
  const ofModes = section(
    words.modes(voice.confidence),
    parametersTable(words.mode, fits, voice),
    refusals.length > 0 && list(refusals),
    paragraph(words.note),
  );
  const canRunOn = hasOwnModels(result) && conditions.terms.every(({ assumed }) => assumed);
  return [
    ...worthSections(analysis, voice),
    // With no failure, it would only repeat what was assumed.
    ...(result.sample.failures > 0 || refusals.length > 0 ? [ofModes] : []),
    livesSection(
      livesSideBySide([{ label: words.wholeMotor, lives: bLives }, ...livesOfModes], voice),
      voice,
      paragraph(meaningLabels[voice.language].bLives, promiseAdvice(b10, voice)),
    ),
    ...targetSections(result, canRunOn, voice),
    ...titledFor(words.wholeMotor, [
      ...predictionSections(systemPredictions(analysis), voice),
      ...forecastSections(forecast, voice, fits.length > 1 ? words.forecastAlone : undefined),
    ]),
    ...fits.flatMap((fit) => sectionsOfMode(fit, voice)),
  ];
}
