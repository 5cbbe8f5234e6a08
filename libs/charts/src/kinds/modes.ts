import type { ModesAnalysis } from '@motorlife/analysis';
import { summaryOf } from '@motorlife/domain';
import type { Language } from '@motorlife/messages';
import { modeLabels } from '@motorlife/messages/labels';
import { curveOf, subjectWith, type Subject } from '../curves/subject.ts';
import { PRINCIPAL, styleAt } from '../drawing/style.ts';
import type { KindCharts } from './kind.ts';
import { livesFigure } from './lives-figure.ts';

function subject({ result, model, sample, parts }: ModesAnalysis, language: Language): Subject {
  const wholeMotor = {
    label: modeLabels[language].wholeMotor,
    style: PRINCIPAL,
    model,
    fit: null,
    sample,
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
