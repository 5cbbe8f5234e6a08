import type { ArrheniusAnalysis } from '@motorlife/analysis';
import type { Language } from '@motorlife/messages';
import { chartLabels, reportLabels } from '@motorlife/messages/labels';
import { steadily } from '@motorlife/weibull';
import { curveOf, MOST_CURVES, subjectWith, type Curve } from '../curves/subject.ts';
import { PRINCIPAL, styleAt } from '../drawing/style.ts';
import type { KindCharts } from './kind.ts';
import { arrheniusChart } from './arrhenius-chart.ts';

function curveInUse(analysis: ArrheniusAnalysis, language: Language): Curve {
  const label = chartLabels[language].inUse(`${analysis.result.arrhenius!.use_temperature} °C`);
  return curveOf(label, analysis, PRINCIPAL, true);
}

export const arrhenius: KindCharts<ArrheniusAnalysis> = {
  subject: (analysis, language) => subjectWith([curveInUse(analysis, language)], analysis.result),

  /** The curve of the use temperature, then one for each test temperature, hottest first. */
  onPaper(analysis, language) {
    const { fit, result } = analysis;
    const { use_temperature } = result.arrhenius!;
    const sampleInUse = fit.groups.find(({ conditions }) => conditions.temperature === use_temperature)?.sample ?? null;
    const inUse = { ...curveInUse(analysis, language), sample: sampleInUse, observedUntil: sampleInUse?.longest ?? 0 };
    const tested = fit.groups
      .filter(({ conditions }) => conditions.temperature !== use_temperature)
      .toReversed()
      .slice(0, MOST_CURVES - 1)
      .map(({ conditions, sample }, index): Curve => {
        const label = `${conditions.temperature} °C`;
        return {
          label,
          style: styleAt(index),
          model: fit.modelUnder(steadily(conditions)).withoutBounds(),
          distribution: result.distribution,
          parameters: [],
          fit: null,
          sample,
          observedUntil: sample.longest,
          hasBand: false,
          verdicts: [],
        };
      });
    const note = fit.groups.length >= MOST_CURVES ? reportLabels[language].captions.hottest : null;
    return { subject: subjectWith([inUse, ...tested], result), note };
  },

  leadFigure: (analysis, language) => ({
    spec: arrheniusChart(analysis, { language, height: 280 }),
    caption: reportLabels[language].captions.stress,
  }),
};
