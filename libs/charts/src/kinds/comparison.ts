import type { Comparison } from '@motorlife/analysis';
import { curveOf, subjectWith, type Subject } from '../curves/subject.ts';
import { styleAt } from '../drawing/style.ts';
import type { KindCharts } from './kind.ts';
import { livesFigure } from './lives-figure.ts';

/** With more designs than this, their bands would hide one another. */
const MOST_BANDS = 3;

function subject({ parts }: Comparison): Subject {
  const hasBands = parts.length <= MOST_BANDS;
  const curves = parts.map(({ label, analysis }, index) => curveOf(label, analysis, styleAt(index), hasBands));
  return subjectWith(curves, parts[0]!.analysis.result);
}

export const comparison: KindCharts<Comparison> = {
  subject,
  leadFigure(analysis, language) {
    const { fits, percent } = analysis.result;
    return livesFigure(subject(analysis), fits[0]!.result.b_lives, percent, language);
  },
};
