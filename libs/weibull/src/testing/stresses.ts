import type { FitOptions } from '../inference/options.ts';
import { steadily } from '../stress/exposure.ts';
import { fitStress } from '../stress/fit.ts';
import type { StressGroup } from '../stress/groups.ts';
import type { StressTerm } from '../stress/terms.ts';

export interface Loads {
  readonly temperature: number;
  readonly voltage: number;
  readonly speed: number;
}

export const heat = ({ temperature }: Pick<Loads, 'temperature'>): number =>
  1 / (8.617333262e-5 * (temperature + 273.15));

/** An Arrhenius term, an inverse power law and an exponential law. */
export const TERMS: StressTerm<Loads>[] = [heat, ({ voltage }) => -Math.log(voltage), ({ speed }) => speed];

export const IN_USE: Loads = { temperature: 120, voltage: 400, speed: 3 };

export const TESTED: Loads[] = [150, 175, 200].flatMap((temperature) =>
  [600, 900].flatMap((voltage) => [4, 9].map((speed) => ({ temperature, voltage, speed }))),
);

/** Estimates every term, for steady conditions of use. */
export const fitAt = <Conditions>(
  groups: readonly StressGroup<Conditions>[],
  terms: readonly StressTerm<Conditions>[],
  use: Conditions,
  options: FitOptions,
) => fitStress(groups, { terms }, steadily(use), options);
