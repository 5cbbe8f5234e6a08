import type { AnalysisResult } from '@motorlife/domain';
import { fitFlags, flagLines, scopeLines, type Story } from '@motorlife/export/content';
import { restingOn } from '../../shared/api/follows.ts';
import { graphql, type ResultOf } from '../../shared/api/graphql.ts';
import { useGraphQuery } from '../../shared/api/queries.ts';
import { currentLanguage } from '../../shared/words/language.ts';
import { modeText } from '../../shared/words/setting-names.ts';
import { AttachmentFields } from '../evidence/attachment-fields.ts';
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
          verdict
        }
        warnings {
          code
          consequence
          message
          settings
        }
        modes {
          label
          warnings {
            code
            consequence
            message
            settings
          }
        }
        b10Range {
          lowest
          highest
        }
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
            ...AttachmentFields
          }
        }
      }
    }
  `,
  [FitSummary, FitPlace, Bounds, AttachmentFields],
);
export type Fit = NonNullable<ResultOf<typeof FitQuery>['fit']>;

/** For a dialog, whose props stay as they were when it opened: the fit as the page has it now. */
export const useFitNow = (fit: Fit): Fit =>
  useGraphQuery(FitQuery, { id: fit.id }, { refetchOnMount: false }).data?.fit ?? fit;

export const resultOf = (fit: Fit) => fit.result as AnalysisResult;

/** A fit's own warnings, and then those of each of its modes. */
export const warningsOf = ({ warnings, modes }: Fit) => [
  ...warnings,
  ...modes.flatMap(({ label, warnings }) =>
    (warnings ?? []).map((warning) => ({ ...warning, message: `${modeText(label)}: ${warning.message}` })),
  ),
];

const StoryQuery = graphql(`
  query Story($id: ID!) {
    fit(id: $id) {
      story
    }
  }
`);

/** A fit's sentences. They have a query of their own, because the server refits for them, which can take seconds. */
export function useStory({ id, isStale }: Fit) {
  const { data, error, refetch } = useGraphQuery(StoryQuery, { id }, restingOn(isStale));
  return { error, refetch, data: data?.fit?.story as Pick<Story, 'lead' | 'basis' | 'sections'> | undefined };
}

/** `scope` says what a fit's numbers hold for, and `flags` why it does not speak for its design. */
export function scopeOf(fit: Fit): { scope: string[]; flags: string[] } {
  const language = currentLanguage();
  const { status, isStale, isTrial } = fit;
  return {
    scope: scopeLines(resultOf(fit), language),
    flags: flagLines(fitFlags({ isWithdrawn: status === 'WITHDRAWN', isStale, isTrial }), language),
  };
}
