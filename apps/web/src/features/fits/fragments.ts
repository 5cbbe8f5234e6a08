import { graphql, type ResultOf } from '../../shared/api/graphql.ts';

export const Bounds = graphql(`
  fragment Bounds on Estimate {
    estimate
    lower
    upper
  }
`);
export type Estimate = ResultOf<typeof Bounds>;

/** What a list shows of a fit. */
export const FitSummary = graphql(
  `
    fragment FitSummary on Fit {
      id
      createdAt
      createdBy
      kind
      mode
      useTemperature
      status
      isStale
      isTrial
      assumedShape
      equivalent {
        factor
        unit
      }
      failureCriteria
      warningsToAcknowledge
      timeUnit
      confidenceLevel
      sides
      boundsMethod
      sample {
        units
        failures
      }
      b10: bLife(percent: 10) {
        ...Bounds
      }
      shape {
        ...Bounds
      }
      scale {
        ...Bounds
      }
    }
  `,
  [Bounds],
);
export type FitSummary = ResultOf<typeof FitSummary>;

/** The design and the dataset that a fit belongs to. */
export const FitPlace = graphql(`
  fragment FitPlace on Fit {
    design {
      id
      name
      isArchived
    }
    dataset {
      id
      name
      isArchived
    }
  }
`);

/** Whether a kind of fit is one Weibull distribution, rather than one for each mode or each temperature. */
export const isSingleWeibull = (kind: FitSummary['kind']) => kind === 'WHOLE_MOTOR' || kind === 'ONE_MODE';
