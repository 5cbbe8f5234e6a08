import { rateOf, type Mix } from '../likelihood/mix.ts';
import { sumOf } from '../numerics/sums.ts';
import { covariatesOf, type StressModel } from './terms.ts';

/** Time under one set of conditions, in any unit. */
export interface Spell<Conditions> {
  readonly conditions: Conditions;
  readonly share: number;
}

/** A mission, or what a unit went through. Its rate is the mean of its spells' rates, which is Miner's rule. */
export type Duty<Conditions> = readonly Spell<Conditions>[];

export const steadily = <Conditions>(conditions: Conditions): Duty<Conditions> => [{ conditions, share: 1 }];

/** A duty as the terms with given coefficients see it. */
export interface WeighedDuty<Conditions> {
  /** The logarithm of its rate under those terms. It is −Infinity if it uses up no life. */
  readonly logRate: number;
  /** The spells that use up life, each with its share of that. */
  readonly spells: Duty<Conditions>;
}

export function weigh<Conditions>({ given }: StressModel<Conditions>, duty: Duty<Conditions>): WeighedDuty<Conditions> {
  const time = sumOf(duty.map(({ share }) => share));
  const wearing = duty
    .map(({ conditions, share }) => ({ conditions, share: share / time, logLife: given?.(conditions) ?? 0 }))
    .filter(({ share, logLife }) => share > 0 && logLife < Infinity);
  const mix = { shares: wearing.map(({ share }) => share), covariates: wearing.map(({ logLife }) => [logLife]) };
  const { logRate, damage } = rateOf(mix, [1]);
  return { logRate, spells: wearing.map(({ conditions }, i) => ({ conditions, share: damage[i]! })) };
}

/** The covariates of a duty's spells, less those under `reference`. Spells with the same ones are joined. */
export function mixOf<Conditions>(
  { terms }: StressModel<Conditions>,
  spells: Duty<Conditions>,
  reference: Conditions,
): Mix {
  const joined = new Map<string, { share: number; covariates: number[] }>();
  for (const { conditions, share } of spells) {
    const covariates = covariatesOf(terms, conditions, reference);
    const key = covariates.join();
    joined.set(key, { share: share + (joined.get(key)?.share ?? 0), covariates });
  }
  const rows = [...joined.values()];
  return { shares: rows.map(({ share }) => share), covariates: rows.map(({ covariates }) => covariates) };
}

export const meanCovariates = ({ shares, covariates }: Mix): number[] =>
  covariates[0]!.map((_, term) => sumOf(shares.map((share, row) => share * covariates[row]![term]!)));

/** The model with its estimated coefficients taken as given. */
export const withCoefficients = <Conditions>(
  { terms, given }: StressModel<Conditions>,
  coefficients: readonly number[],
): StressModel<Conditions> => ({
  terms: [],
  given(conditions) {
    const known = given?.(conditions) ?? 0;
    return known === Infinity ? known : known + sumOf(terms.map((term, i) => coefficients[i]! * term(conditions)));
  },
});

/** The time under `mission` that one unit of time under `duty` stands for, when every coefficient is given. */
export const accelerationOf = <Conditions>(
  model: StressModel<Conditions>,
  duty: Duty<Conditions>,
  mission: Duty<Conditions>,
): number => Math.exp(weigh(model, duty).logRate - weigh(model, mission).logRate);

/** Each spell's share of the life that a duty uses up, when every coefficient is given. */
export function damageShares<Conditions>(model: StressModel<Conditions>, duty: Duty<Conditions>): number[] {
  const time = sumOf(duty.map(({ share }) => share));
  const { logRate } = weigh(model, duty);
  return duty.map(({ conditions, share }) =>
    share === 0 ? 0 : (share / time) * Math.exp(-(model.given?.(conditions) ?? 0) - logRate),
  );
}
