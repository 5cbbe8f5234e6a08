import type { StressAnalysis } from '@motorlife/analysis';
import { valueIn, type Levels } from '@motorlife/domain';
import { chartLabels, reportLabels } from '@motorlife/messages/labels';
import { curveOf, subjectWith, type Subject } from '../curves/subject.ts';
import { PRINCIPAL, styleAt } from '../drawing/style.ts';
import { levelsLabel } from '../stresses/level-labels.ts';
import { curvesByTest } from '../stresses/test-curves.ts';
import { isPlottedByTest } from '../stresses/view.ts';
import type { KindCharts } from './kind.ts';

const subject = (analysis: StressAnalysis): Subject =>
  subjectWith([curveOf('', analysis, styleAt(0), true)], analysis.result);

export const stress: KindCharts<StressAnalysis> = {
  subject,
  onPaper(analysis, language) {
    const { captions } = reportLabels[language];
    const { result } = analysis;
    const { mission, units } = result.stress!;
    if (!isPlottedByTest(result.stress!)) return { subject: subject(analysis), note: captions.carried };
    const isInService = (levels: Levels) =>
      mission.conditions.every((condition) =>
        Object.entries(levels).every(([column, level]) => valueIn(condition.levels, column) === level),
      );
    const inMission = curveOf(chartLabels[language].theMission, analysis, PRINCIPAL, true);
    const curves = curvesByTest(analysis, inMission, isInService, (levels) => levelsLabel({ levels }, units));
    // Each curve has its own time, so the chart names none.
    return {
      subject: { ...subjectWith(curves, result), isInMission: false, equivalent: undefined },
      note: captions.byTest,
    };
  },
};
