import type { ArrheniusAnalysis } from '@motorlife/analysis';
import type { Language } from '@motorlife/messages';
import { chartLabels, reportLabels } from '@motorlife/messages/labels';
import { curveOf, MOST_CURVES, subjectWith, type Curve } from '../curves/subject.ts';
import { PRINCIPAL } from '../drawing/style.ts';
import { stressChart } from '../stresses/life-chart.ts';
import { curvesByTest } from '../stresses/test-curves.ts';
import { stressViewsOf } from '../stresses/view.ts';
import type { KindCharts } from './kind.ts';

function curveInUse(analysis: ArrheniusAnalysis, language: Language): Curve {
  const label = chartLabels[language].inUse(`${analysis.result.arrhenius!.use_temperature} °C`);
  return curveOf(label, analysis, PRINCIPAL, true);
}

export const arrhenius: KindCharts<ArrheniusAnalysis> = {
  subject: (analysis, language) => subjectWith([curveInUse(analysis, language)], analysis.result),

  onPaper(analysis, language) {
    const { carriage, result } = analysis;
    const curves = curvesByTest(
      analysis,
      curveInUse(analysis, language),
      ({ temperature }) => temperature === result.arrhenius!.use_temperature,
      ({ temperature }) => `${temperature} °C`,
    );
    const note = carriage!.tests.length >= MOST_CURVES ? reportLabels[language].captions.hottest : null;
    return { subject: subjectWith(curves, result), note };
  },
  leadFigure: (analysis, language) => ({
    spec: stressChart(analysis, stressViewsOf(analysis.result)[0]!, { language, height: 280 })!,
    caption: reportLabels[language].captions.stress,
  }),
};
