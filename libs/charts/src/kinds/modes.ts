import type { ModesAnalysis } from '@motorlife/analysis';
import { summaryOf } from '@motorlife/domain';
import type { Language } from '@motorlife/messages';
import { modeLabels } from '@motorlife/messages/labels';
import { curveOf, subjectWith, type Curve, type Subject } from '../curves/subject.ts';
import { PRINCIPAL, styleAt } from '../drawing/style.ts';
import type { KindCharts } from './kind.ts';
import { livesFigure } from './lives-figure.ts';

function subject({ result, model, sample, parts }: ModesAnalysis, language: Language): Subject {
  // Under stresses, an hour on the bench is another age for each mode, so the whole motor has no ages to draw.
  const isAsTested = parts.every(({ analysis }) => analysis.isAsTested);
  const wholeMotor: Curve = {
    label: modeLabels[language].wholeMotor,
    style: PRINCIPAL,
    model,
    distribution: null,
    parameters: [],
    fit: null,
    sample: isAsTested ? sample : null,
    observedUntil: isAsTested ? sample.longest : Math.min(...parts.map(({ analysis }) => analysis.sample.longest)),
    hasBand: true,
    verdicts: summaryOf(result).targets,
  };
  const ofModes = parts.map(({ label, analysis }, index) => ({
    ...curveOf(label, analysis, styleAt(index), false),
    verdicts: [],
  }));
  return subjectWith([wholeMotor, ...ofModes], result);
}

export const modes: KindCharts<ModesAnalysis> = {
  subject,
  leadFigure: (analysis, language) =>
    livesFigure(subject(analysis, language), analysis.result.system.b_lives, 10, language),
};
