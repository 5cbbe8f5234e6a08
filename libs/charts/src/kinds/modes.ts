import type { ModesAnalysis } from '@motorlife/analysis';
import { modeIn, summaryOf } from '@motorlife/domain';
import type { Language } from '@motorlife/messages';
import { modeLabels } from '@motorlife/messages/labels';
import { curveOf, subjectWith, type Curve, type Subject } from '../curves/subject.ts';
import { PRINCIPAL, styleAt, type Style } from '../drawing/style.ts';
import type { KindCharts } from './kind.ts';
import { livesFigure } from './lives-figure.ts';

export function wholeMotorCurve(label: string, analysis: ModesAnalysis, style: Style, hasBand: boolean): Curve {
  const { result, model, sample, parts } = analysis;
  // Under stresses, an hour on the bench is another age for each mode, so the whole motor has no ages to draw.
  const isAsTested = parts.every(({ analysis }) => analysis.isAsTested);
  return {
    label,
    style,
    model,
    distribution: null,
    parameters: [],
    fit: null,
    sample: isAsTested ? sample : null,
    observedUntil: isAsTested ? sample.longest : Math.min(...parts.map(({ analysis }) => analysis.sample.longest)),
    hasBand,
    verdicts: summaryOf(result).targets,
  };
}

function subject(motor: ModesAnalysis, language: Language): Subject {
  const { result, parts } = motor;
  const wholeMotor = wholeMotorCurve(modeLabels[language].wholeMotor, motor, PRINCIPAL, true);
  const ofModes = parts.map(({ label, analysis }, index) => ({
    ...curveOf(modeIn(language, label), analysis, styleAt(index), false),
    verdicts: [],
  }));
  return subjectWith([wholeMotor, ...ofModes], result);
}

export const modes: KindCharts<ModesAnalysis> = {
  subject,
  leadFigure: (analysis, language) =>
    livesFigure(subject(analysis, language), analysis.result.system.b_lives, 10, language),
};
