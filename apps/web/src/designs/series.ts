import type { FitSummary } from '../api/fragments.ts';

/** Fits share a line only if they answer one question. A life at another use temperature is another question. */
export const seriesOf = ({ kind, mode, arrhenius }: Pick<FitSummary, 'kind' | 'mode' | 'arrhenius'>): string =>
  [kind, mode, arrhenius?.useTemperature].filter((part) => part !== null && part !== undefined).join(':');

/** The fit that stands for a design, which is the one that the server's `targetResult` judges. */
export const standingFit = <Fit>({ whole, modes, arrhenius }: Record<'whole' | 'modes' | 'arrhenius', Fit | null>) =>
  whole ?? modes ?? arrhenius;
