import type { StressResult, TestResult } from '@motorlife/domain';
import { formatCount, formatLife } from '@motorlife/messages';
import { arrheniusLabels } from '@motorlife/messages/labels';
import { paragraph, section, table } from './blocks.ts';
import type { Section } from './blocks.ts';
import { formatCelsius, formatPValue, NOTHING, withUnit } from './numbers.ts';
import type { Voice } from './voice.ts';

/** The level at which the analysis warns of the same tests. */
const SIGNIFICANCE = 0.05;

type Finding = (p: string) => string;
const finding = (test: TestResult | null, holds: Finding, fails: Finding, untested: string): string =>
  test === null ? untested : (test.p_value < SIGNIFICANCE ? fails : holds)(formatPValue(test.p_value));

const formatEnergy = (electronVolts: number): string => withUnit(electronVolts.toFixed(3), 'eV');

export function energyAnswer({ coefficient: energy }: StressResult, voice: Voice): string {
  const value = energy.estimate === null ? voice.words.noEstimate : formatEnergy(energy.estimate);
  return arrheniusLabels[voice.language].energyAnswer(value, voice.bounds(energy, formatEnergy));
}

export function arrheniusSection(arrhenius: StressResult, voice: Voice): Section {
  const words = arrheniusLabels[voice.language];
  const rows = arrhenius.temperatures.map(({ temperature, sample, scale, acceleration_factor }) => [
    formatCelsius(temperature),
    formatCount(sample.units),
    formatCount(sample.failures),
    scale === null ? NOTHING : voice.life(scale),
    formatLife(acceleration_factor),
  ]);
  return section(
    words.title,
    table([words.temperature, voice.words.units, voice.words.failures, voice.words.scale, words.acceleration], rows),
    paragraph(
      words.note(formatCelsius(arrhenius.use_temperature)),
      finding(arrhenius.common_shape, words.sameShape, words.differentShape, words.shapeUntested),
      finding(arrhenius.linearity, words.straight, words.bent, words.lineUntested),
    ),
  );
}
