import type { LifeAnalysis } from '@motorlife/analysis';
import { curveOf, subjectWith } from '../curves/subject.ts';
import { styleAt } from '../drawing/style.ts';
import type { KindCharts } from './kind.ts';

export const life: KindCharts<LifeAnalysis> = {
  subject: (analysis) => subjectWith([curveOf('', analysis, styleAt(0), true)], analysis.result),
};
