/**
 * Charts as pure functions to Vega-Lite specs, which hold their own data, already thinned.
 *
 *     analysis → subjectOf → a Subject, of one or more curves → probabilityChart, reliabilityChart, …
 *
 * A chart that has nothing to show for its subject is null. Users' text is only ever data in a spec, never part of an
 * expression or a field's name.
 */
export { agesChart } from './ages.ts';
export { arrheniusChart } from './arrhenius.ts';
export { contourChart } from './contour.ts';
export { roundValues } from './drawing/axes.ts';
export type { ChartOptions, Spec } from './drawing/frame.ts';
export { historyChart } from './history.ts';
export type { HistoryLine } from './history.ts';
export { livesChart } from './lives.ts';
export { monteCarloChart } from './monte-carlo.ts';
export { probabilityChart } from './probability.ts';
export { densityChart, hazardChart } from './rates.ts';
export { reliabilityChart } from './reliability.ts';
export { restyled } from './restyle.ts';
export { MOST_CURVES, subjectOf, temperaturesOf } from './subject.ts';
export type { Curve, Subject } from './subject.ts';
export { traceChart } from './trace.ts';
