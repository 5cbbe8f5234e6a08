import type { ModesResult, Result } from '@motorlife/domain';
import type { Story } from '@motorlife/export/content';
import { graphql } from '../../shared/api/graphql.ts';
import type { ResultOf } from '../../shared/api/graphql.ts';
import { FOR_EVER, useAsk } from '../../shared/api/queries.ts';
import { Attached } from '../evidence/attachments.tsx';
import { Bounds, FitPlace, FitSummary } from '../fits/fragments.ts';

export const FitQuery = graphql(
  `
    query Fit($id: ID!) {
      serverSettings {
        requiresSecondPerson
      }
      fit(id: $id) {
        ...FitSummary
        ...FitPlace
        b1: bLife(percent: 1) {
          ...Bounds
        }
        b50: bLife(percent: 50) {
          ...Bounds
        }
        mttf {
          ...Bounds
        }
        correlation
        failurePattern
        target {
          percent
          life
          verdict
        }
        warnings {
          code
          consequence
          message
        }
        modes {
          label
          warnings {
            code
            consequence
            message
          }
        }
        warningsToAcknowledge
        b10Range {
          lowest
          highest
        }
        requirementsDigest
        result
        settings
        engineVersion
        datasetVersion
        recordsDigest
        exportFiles {
          name
          url
        }
        evidenceUrl
        trace {
          author {
            id
            name
            tokenName
          }
          checkpoint
        }
        reviews {
          id
          decision
          reason
          createdAt
          reviewer {
            name
          }
          acknowledged
          checkpoint
          reportUrl
          attachments(includeWithdrawn: true) {
            ...Attached
          }
        }
      }
    }
  `,
  [FitSummary, FitPlace, Bounds, Attached],
);
export type Fit = NonNullable<ResultOf<typeof FitQuery>['fit']>;

export const resultOf = (fit: Fit) => fit.result as Result | ModesResult;

/** Its own, then those of each of its modes. */
export const warningsOf = ({ warnings, modes }: Fit) => [
  ...warnings,
  ...modes.flatMap(({ label, warnings }) =>
    (warnings ?? []).map((warning) => ({ ...warning, message: `${label}: ${warning.message}` })),
  ),
];

const StoryQuery = graphql(`
  query Story($id: ID!) {
    fit(id: $id) {
      story
    }
  }
`);

/** Its sentences need the fit made again, which takes seconds for a million records, so they come on their own. */
export function useStory(id: string) {
  const { data, error, refetch } = useAsk(StoryQuery, { id }, FOR_EVER);
  return { error, refetch, data: data?.fit?.story as Pick<Story, 'lead' | 'basis' | 'sections'> | undefined };
}
