import { graphql, type ResultOf } from '../../shared/api/graphql.ts';

export const Comparable = graphql(`
  fragment Comparable on Fit {
    id
    comparability {
      question
      service
      takesMission
    }
  }
`);
export type Comparable = ResultOf<typeof Comparable>;

export const takesMission = ({ comparability }: Comparable): boolean => comparability.takesMission;

/**
 * Whether the server would compare a fit with these others.
 * @param hasMission whether the comparison carries them all to a mission of its own
 */
export function goesWith(
  { comparability: own }: Comparable,
  others: readonly Comparable[],
  hasMission: boolean,
): boolean {
  return others.every(
    ({ comparability: other }) =>
      own.question === other.question &&
      (own.service === other.service || (hasMission && own.takesMission && other.takesMission)),
  );
}
