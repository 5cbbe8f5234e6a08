import { graphql, type ResultOf } from '../../shared/api/graphql.ts';

export const Bounds = graphql(`
  fragment Bounds on Estimate {
    estimate
    lower
    upper
  }
`);
export type Estimate = ResultOf<typeof Bounds>;

/** What a fit's model takes for granted, and the steady conditions that it is carried to. */
export const Assumptions = graphql(`
  fragment Assumptions on Fit {
    assumedShape
    conditions {
      distribution
      shapeRange {
        low
        high
      }
      use
      terms {
        column
        relation
        mode
        assumed
        coefficient {
          estimate
        }
      }
    }
    modeModels: modes {
      label
      distribution
      assumedShape
      shapeRange {
        low
        high
      }
    }
  }
`);
export type Assumptions = ResultOf<typeof Assumptions>;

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
      ...Assumptions
      mission {
        id
        name
        revision
        fileId
        kmPerHour
        hoursPerYear
      }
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
  [Bounds, Assumptions],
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

/** Whether a kind of fit is one distribution of the ages as they were tested. */
export const isAsTested = (kind: FitSummary['kind']) => kind === 'WHOLE_MOTOR' || kind === 'ONE_MODE';

/** Whether a fit has one β and η. A lognormal, a mixture and a fit by modes have none. */
export const hasShape = ({ shape }: Pick<FitSummary, 'shape'>): boolean => (shape?.estimate ?? null) !== null;
