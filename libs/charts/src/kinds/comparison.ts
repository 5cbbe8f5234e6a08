import type { Comparison } from '@motorlife/analysis';
import { summaryOf } from '@motorlife/domain';
import { curveOf, subjectWith, type Subject } from '../curves/subject.ts';
import { styleAt } from '../drawing/style.ts';
import type { KindCharts } from './kind.ts';
import { livesFigure } from './lives-figure.ts';
import { wholeMotorCurve } from './modes.ts';

/** With more designs than this, their bands would hide one another. */
const MOST_BANDS = 3;

function subject({ designs }: Comparison): Subject {
  const hasBands = designs.length <= MOST_BANDS;
  const curves = designs.map(({ label, analysis }, index) =>
    analysis.fit === null
      ? wholeMotorCurve(label, analysis, styleAt(index), hasBands)
      : curveOf(label, analysis, styleAt(index), hasBands),
  );
  return subjectWith(curves, designs[0]!.analysis.result);
}

export const comparison: KindCharts<Comparison> = {
  subject,
  leadFigure(analysis, language) {
    const { fits, percent } = analysis.result;
    return livesFigure(subject(analysis), summaryOf(fits[0]!.result).bLives, percent, language);
  },
};
