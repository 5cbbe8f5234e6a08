import type { ArrheniusAnalysis } from '@motorlife/analysis';
import { bLifeOf, STRESS_RELATIONS, type ArrheniusResult, type TestResult } from '@motorlife/domain';
import { formatCount, formatLife } from '@motorlife/messages';
import { reportLabels, stressLabels } from '@motorlife/messages/labels';
import { paragraph, section, table, titledFor, type Section } from '../content/blocks.ts';
import { livesSection, livesTable } from '../content/lives.ts';
import { formatCelsius, formatPValue, NOTHING, withUnit } from '../content/numbers.ts';
import { Voice } from '../content/voice.ts';
import type { KindExport } from './kind.ts';
import { fitStory, fitTables, livesOfFit } from './one-fit.ts';

const relation = STRESS_RELATIONS.arrhenius;

/** The level at which the analysis warns of the same tests. */
const SIGNIFICANCE = 0.05;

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

function temperaturesSection(findings: ArrheniusResult, voice: Voice): Section {
  const words = stressLabels[voice.language];
  const relationName = relation.label[voice.language];
  const rows = findings.temperatures.map(({ temperature, sample, scale, acceleration_factor }) => [
    formatCelsius(temperature),
    formatCount(sample.units),
    formatCount(sample.failures),
    scale === null ? NOTHING : voice.life(scale),
    formatLife(acceleration_factor),
  ]);
  type Finding = (p: string, relation: string) => string;
  function finding(test: TestResult | null, holds: Finding, fails: Finding, untested: string): string {
    if (test === null) return untested;
    const sentence = test.p_value < SIGNIFICANCE ? fails : holds;
    return sentence(formatPValue(test.p_value), relationName);
  }
  return section(
    words.title,
    table([words.temperature, voice.words.units, voice.words.failures, voice.words.scale, words.acceleration], rows),
    paragraph(
      words.note(formatCelsius(findings.use_temperature)),
      finding(findings.common_shape, words.sameShape, words.differentShape, words.shapeUntested),
      finding(findings.linearity, words.straight, words.bent, words.lineUntested),
    ),
  );
}

export const arrhenius: KindExport<ArrheniusAnalysis> = {
  story(analysis, language, audience) {
    const { result } = analysis;
    const words = stressLabels[language];
    const voice = new Voice(result, language, audience);
    const findings = result.arrhenius!;
    const inUse = formatCelsius(findings.use_temperature);
    return fitStory(analysis, voice, {
      title: reportLabels[language].titles.stress,
      methods: { model: relation.method[language] },
      modelName: words.model(relation.label[language]),
      b10Answer: words.answer(inUse, ...voice.lifeWithBounds(bLifeOf(result.b_lives, 10))),
      livesSection: titledFor(inUse, [livesSection(livesTable(livesOfFit(result, voice), voice), voice)])[0]!,
      furtherAnswers: [coefficientAnswer(findings, voice)],
      furtherSections: [temperaturesSection(findings, voice)],
    });
  },
  lifeTables: (analysis) => [fitTables(analysis)],
  estimates: ({ result }) => [
    { quantity: 'activation_energy', value: result.arrhenius!.activation_energy_ev, unit: 'eV' },
  ],
};
