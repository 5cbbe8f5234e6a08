import type { Distribution } from '@motorlife/domain';
import { NORMAL_PAPER, weibullPaper, type Paper } from '../drawing/paper.ts';
import type { Curve } from './subject.ts';

/** A probability paper, and the distribution that it is drawn for. */
export interface ChosenPaper extends Paper {
  readonly distribution: Distribution;
  /** Whether some curves have another distribution, which bends on this paper. */
  readonly isShared: boolean;
}

export const parameterOf = ({ parameters }: Curve, name: string): number | undefined =>
  parameters.find((parameter) => parameter.name === name)?.estimate ?? undefined;

/**
 * The paper for several fits. That of a location or a defective fraction suits only the one fit that it comes from, so
 * all but lognormals go on plain Weibull paper.
 */
export function sharedPaperOf(distributions: readonly Distribution[]): ChosenPaper {
  if (distributions.every((distribution) => distribution === 'lognormal')) {
    return { ...NORMAL_PAPER, distribution: 'lognormal', isShared: false };
  }
  const isShared = distributions.some((distribution) => distribution !== 'weibull' && distribution !== 'exponential');
  return { ...weibullPaper(), distribution: 'weibull', isShared };
}

/** The paper on which the curves are straight, where there is one. */
export function paperFor(curves: readonly Curve[]): ChosenPaper {
  const curve = curves[0]!;
  const { distribution } = curve;
  if (curves.length > 1 || distribution === null || distribution === 'lognormal') {
    return sharedPaperOf(curves.flatMap((other) => other.distribution ?? []));
  }
  const ceiling = distribution === 'defective' ? parameterOf(curve, 'fraction') : undefined;
  return { ...weibullPaper({ ceiling, shift: parameterOf(curve, 'location') }), distribution, isShared: false };
}
