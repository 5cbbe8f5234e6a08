import type { ArrheniusAnalysis } from '@motorlife/analysis';
import { bLifeOf, STRESS_RELATIONS, type ArrheniusResult, type Result } from '@motorlife/domain';
import { formatCount, formatLife } from '@motorlife/messages';
import { distributionLabels, reportLabels, stressLabels } from '@motorlife/messages/labels';
import { paragraph, section, table, titledFor, type Section } from '../content/blocks.ts';
import { livesSection, livesTable } from '../content/lives.ts';
import { formatCelsius, NOTHING, withUnit } from '../content/numbers.ts';
import { shapeSymbolOf } from '../content/parameters.ts';
import { temperatureIndexSentence } from '../content/stress-terms.ts';
import { findingOf } from '../content/stress-tests.ts';
import { Voice } from '../content/voice.ts';
import type { KindExport } from './kind.ts';
import { answerWithoutEstimate, fitStory, fitTables, livesOfFit } from './one-fit.ts';

const relation = STRESS_RELATIONS.arrhenius;

function coefficientAnswer({ activation_energy_ev: coefficient }: ArrheniusResult, voice: Voice): string {
  const { label, unit } = relation.coefficient;
  const format = (value: number) => (unit === null ? value.toFixed(3) : withUnit(value.toFixed(3), unit));
  const estimate = coefficient.estimate === null ? voice.words.noEstimate : format(coefficient.estimate);
  return stressLabels[voice.language].coefficientAnswer(
    label[voice.language],
    estimate,
    voice.bounds(coefficient, format),
  );
}

function temperaturesSection(result: Result, voice: Voice): Section {
  const findings = result.arrhenius!;
  const shape = shapeSymbolOf(result);
  const scaleName = result.distribution === 'lognormal' ? distributionLabels[voice.language].median : voice.words.scale;
  const words = stressLabels[voice.language];
  const relationName = relation.label[voice.language];
  const rows = findings.temperatures.map(({ temperature, sample, scale, acceleration_factor }) => [
    formatCelsius(temperature),
    formatCount(sample.units),
    formatCount(sample.failures),
    scale === null ? NOTHING : voice.life(scale),
    formatLife(acceleration_factor),
  ]);
  const commonShape = findingOf(
    findings.common_shape,
    (p) => words.sameShape(p, shape),
    (p) => words.differentShape(p, shape),
  );
  const linearity = findingOf(
    findings.linearity,
    (p) => words.straight(p, relationName),
    (p) => words.bent(p, relationName),
  );
  const temperatureIndex = temperatureIndexSentence(result.stress, voice);
  return section(
    words.title,
    table([words.temperature, voice.words.units, voice.words.failures, scaleName, words.acceleration], rows),
    paragraph(
      words.note(formatCelsius(findings.use_temperature)),
      commonShape ?? words.shapeUntested(shape),
      linearity ?? words.lineUntested,
    ),
    temperatureIndex !== '' && paragraph(temperatureIndex),
  );
}

export const arrhenius: KindExport<ArrheniusAnalysis> = {
  story(analysis, language, audience) {
    const { result } = analysis;
    const words = stressLabels[language];
    const voice = new Voice(result, language, audience);
    const findings = result.arrhenius!;
    const inUse = formatCelsius(findings.use_temperature);
    const b10 = bLifeOf(result.b_lives, 10);
    return fitStory(analysis, voice, {
      title: reportLabels[language].titles.stress,
      canRunOn: false,
      modelName: words.model(relation.label[language], distributionLabels[language].names[result.distribution]),
      b10Answer:
        b10.estimate === null
          ? answerWithoutEstimate(result, b10, voice)
          : words.answer(inUse, ...voice.lifeWithBounds(b10), result.distribution === 'lognormal' ? 'μ' : 'η'),
      livesSection: titledFor(inUse, [livesSection(livesTable(livesOfFit(result, voice), voice), voice)])[0]!,
      furtherAnswers: [coefficientAnswer(findings, voice)],
      furtherSections: [temperaturesSection(result, voice)],
    });
  },
  lifeTables: (analysis) => [fitTables(analysis)],
  estimates: ({ result }) => [
    { quantity: 'activation_energy', value: result.arrhenius!.activation_energy_ev, unit: 'eV' },
  ],
};
