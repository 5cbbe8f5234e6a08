/**
 * Charts as pure functions to Vega-Lite specs, which hold their own data, already thinned. Users' text is only ever
 * data in a spec, never part of an expression or a field's name. Each folder imports only those below it:
 *
 *     kinds/     the curves and the leading figure of each kind of analysis; `analysis-charts.ts` lists them
 *     stresses/  life against a stress, a mission's damage, and the curves of tests
 *     plots/     one file for each chart
 *     curves/    the `Subject` of fitted curves that most charts take, with its lines and legend
 *     drawing/   axes, marks, legends and colours
 */
export { CHARTS, leadFigure, probabilityFigure, stressFigures } from './analysis-charts.ts';
export type { ChartName } from './analysis-charts.ts';
export { MOST_CURVES } from './curves/subject.ts';
export { roundValues } from './drawing/axes.ts';
export type { ChartOptions, Spec } from './drawing/frame.ts';
export { restyled } from './drawing/restyle.ts';
export type { Figure } from './kinds/kind.ts';
export { plotsOf } from './plot-list.ts';
export type { Plot } from './plot-list.ts';
export { agesChart } from './plots/ages.ts';
export { historyChart } from './plots/history.ts';
export { monteCarloChart } from './plots/monte-carlo.ts';
export { traceChart } from './plots/trace.ts';
