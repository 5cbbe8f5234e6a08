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
 * The paper on which the curves are straight. That of a location or a defective fraction suits only the one fit that
 * it comes from, so several such curves go on plain Weibull paper, as do curves of different distributions.
 */
export function paperFor(curves: readonly Curve[]): ChosenPaper {
  const distributions = new Set(curves.flatMap(({ distribution }) => distribution ?? []));
  const [first = 'weibull'] = distributions;
  if (distributions.size === 1 && first === 'lognormal')
    return { ...NORMAL_PAPER, distribution: first, isShared: false };
  const curve = curves[0]!;
  if (curves.length > 1) {
    const isShared = [...distributions].some((other) => other !== 'weibull' && other !== 'exponential');
    return { ...weibullPaper(), distribution: 'weibull', isShared };
  }
  const ceiling = first === 'defective' ? parameterOf(curve, 'fraction') : undefined;
  return { ...weibullPaper({ ceiling, shift: parameterOf(curve, 'location') }), distribution: first, isShared: false };
}
