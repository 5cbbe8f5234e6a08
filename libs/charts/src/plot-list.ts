import {
  fittedPartsOf,
  modeIn,
  summaryOf,
  type AnalysisResult,
  type Distribution,
  type Result,
} from '@motorlife/domain';
import type { Language } from '@motorlife/messages';
import { chartLabels, reportLabels } from '@motorlife/messages/labels';
import { sharedPaperOf } from './curves/paper-choice.ts';
import { damageTitle, damageViewsOf } from './stresses/damage-chart.ts';
import { stressTitle } from './stresses/life-chart.ts';
import { isPlottedByTest, stressViewsOf } from './stresses/view.ts';

/** One chart of a result: how to ask `CHARTS` for it, and what to say of it where it is shown without its own title. */
export interface Plot {
  readonly name: 'probability' | 'lives' | 'stress' | 'damage' | 'reliability' | 'hazard' | 'density' | 'contour';
  readonly column?: string | undefined;
  readonly mode?: string | undefined;
  readonly title: string;
  readonly note?: string;
}

/** The one fit of a result, or that of each mode. */
function fitsIn(result: AnalysisResult): { label?: string; result: Result }[] {
  const { fit } = summaryOf(result);
  return fit === null ? fittedPartsOf(result) : [{ result: fit }];
}

function stressNote({ stress, arrhenius }: Result, column: string, language: Language): string {
  const { captions } = reportLabels[language];
  if (arrhenius) return captions.stress;
  const { terms, tests, mission } = stress!;
  const own = terms.filter((term) => term.column === column && term.relation !== 'cycling');
  const notes = [
    own.every(({ assumed }) => assumed) ? captions.slopeAssumed : captions.allTests,
    own.length < terms.length && captions.othersInService,
    tests.some(({ is_logged }) => is_logged) && captions.meanLevel,
    mission.conditions.length > 1 && own[0]!.relation !== 'factor' && captions.equivalentLevel,
  ];
  return notes.filter(Boolean).join(' ');
}

/** Life against each stress, then the mission's damage, for a fit or for each of its modes. */
export function stressPlotsOf(whole: AnalysisResult, language: Language): Plot[] {
  return fitsIn(whole).flatMap(({ label: mode, result }) => {
    const titled = (title: string) => (mode === undefined ? title : `${modeIn(language, mode)}: ${title}`);
    const ofLives = stressViewsOf(result).map((view): Plot => {
      const { column } = view;
      return {
        name: 'stress',
        column,
        mode,
        title: titled(stressTitle(result, view, language)),
        note: stressNote(result, column, language),
      };
    });
    const views = result.stress ? damageViewsOf(result.stress) : [];
    return [
      ...ofLives,
      ...views.map(({ column }): Plot => ({
        name: 'damage',
        column,
        mode,
        title: titled(damageTitle(column, language)),
      })),
    ];
  });
}

function probabilityPlot(result: AnalysisResult, language: Language): Plot {
  const { captions } = reportLabels[language];
  const { fit, targets, conditions } = summaryOf(result);
  const distributions: Distribution[] = fitsIn(result).map((part) => part.result.distribution);
  const { distribution, isShared } = fit
    ? { distribution: fit.distribution, isShared: false }
    : sharedPaperOf(distributions);
  const notes = [
    result.sample.failures > 0 ? `${captions.papers[distribution]} ${captions.probability}` : captions.bound,
    isShared && captions.sharedPaper,
    conditions.mission !== null && (fit && isPlottedByTest(fit.stress!) ? captions.byTest : captions.carried),
    targets.length > 0 && captions.target,
  ];
  return {
    name: 'probability',
    title: chartLabels[language].papers[distribution],
    note: notes.filter(Boolean).join(' '),
  };
}

const hasContour = ({ distribution, provenance: { settings }, arrhenius }: Result): boolean =>
  distribution === 'weibull' && !arrhenius && (settings.shape ?? settings.shape_range) === undefined;

/** The charts that a result has, in the order of showing them. It needs only the stored result. */
export function plotsOf(result: AnalysisResult, language: Language): Plot[] {
  const { titles } = chartLabels[language];
  const hasEstimate = result.sample.failures > 0;
  const names = [
    'reliability',
    hasEstimate && 'hazard',
    hasEstimate && 'density',
    fitsIn(result).some((fit) => hasContour(fit.result)) && 'contour',
  ] as const;
  const lives: Plot = { name: 'lives', title: titles.lives, note: reportLabels[language].captions.lives };
  return [
    probabilityPlot(result, language),
    ...(summaryOf(result).fit === null ? [lives] : []),
    ...stressPlotsOf(result, language),
    ...names.filter((name) => name !== false).map((name) => ({ name, title: titles[name] })),
  ];
}
