import { formatShape } from '@motorlife/export/content';
import { Link } from 'wouter';
import { FitSummary, More } from '../api/fragments.ts';
import { graphql } from '../api/graphql.ts';
import type { ResultOf } from '../api/graphql.ts';
import { conditionsText, Figure, FitTags } from '../parts/fit-parts.tsx';
import { DASH, formatMoment, lifeIn } from '../parts/formats.ts';
import { settingName, settingText, telling } from '../parts/setting-text.ts';
import { Table } from '../parts/table.tsx';
import { useWords } from '../shell/language.ts';
import { commonWords } from '../shell/words.ts';
import { designWords } from './words.ts';

const ChangedFit = graphql(
  `
    fragment ChangedFit on Fit {
      ...FitSummary
      series
      changes {
        recordsAdded
        recordsCorrected
        recordsRemoved
        logsAdded
        logsRemoved
        eventsChanged
        testRunsChanged
        previousEngineVersion
        settings {
          name
          before
          after
        }
      }
    }
  `,
  [FitSummary],
);
export type ChangedFit = ResultOf<typeof ChangedFit>;

/** Newest first. */
export const FitList = graphql(
  `
    query FitList($filter: FitFilterInput!, $first: Int!, $after: String) {
      fits(filter: $filter, first: $first, after: $after) {
        nodes {
          ...ChangedFit
          dataset {
            id
            name
          }
        }
        totalCount
        pageInfo {
          ...More
        }
      }
    }
  `,
  [ChangedFit, More],
);

const TALLIES = [
  'recordsAdded',
  'recordsCorrected',
  'recordsRemoved',
  'logsAdded',
  'logsRemoved',
  'eventsChanged',
  'testRunsChanged',
] as const;

/** What lies between a fit and the one before it. */
export function Changes({ fit: { changes, isTrial, timeUnit } }: { fit: ChangedFit }) {
  const words = useWords(designWords).changes;
  if (!changes) return isTrial ? DASH : words.first;
  const parts = [
    ...TALLIES.flatMap((name) => (changes[name] > 0 ? words[name](changes[name]) : [])),
    ...telling(changes.settings).map(
      ({ name, before, after }) =>
        `${settingName(name)}: ${settingText(name, before, timeUnit)} → ${settingText(name, after, timeUnit)}`,
    ),
    ...(changes.previousEngineVersion ? [words.engine(changes.previousEngineVersion)] : []),
  ];
  return parts.join(' · ') || words.nothing;
}

/** Every fit but the latest is stale as a rule, so the table does not say so of each. */
export function FitTable({ fits, label }: { fits: readonly ChangedFit[]; label: string }) {
  const [words, common] = [useWords(designWords), useWords(commonWords)];
  const nameOf = (fit: ChangedFit) => (
    <>
      <Link href={`/results/${fit.id}`} className="nowrap">
        {formatMoment(fit.createdAt)}
      </Link>
      <small>
        {common.failedOf(fit.sample.failures, fit.sample.units)}
        {(fit.kind !== 'WHOLE_MOTOR' || fit.isTrial) && <> · {conditionsText(fit)}</>}
      </small>
    </>
  );
  return (
    <Table
      label={label}
      rows={fits}
      columns={[
        { head: words.fit, cell: nameOf },
        fits.some(({ isTrial }) => !isTrial) && {
          head: words.changed,
          cell: (fit) => (
            <span className="small">
              <Changes fit={fit} />
            </span>
          ),
        },
        {
          head: 'B10',
          cell: (fit) => <Figure of={fit.b10} fit={fit} format={lifeIn(fit.timeUnit)} />,
          className: 'number',
        },
        { head: 'β', cell: (fit) => <Figure of={fit.shape} fit={fit} format={formatShape} />, className: 'number' },
        {
          head: 'η',
          cell: (fit) => <Figure of={fit.scale} fit={fit} format={lifeIn(fit.timeUnit)} />,
          className: 'number roomy',
        },
        {
          head: common.status,
          cell: (fit) => <FitTags {...fit} isStale={fit.isStale && (fit.isTrial || fit === fits[0])} />,
        },
      ]}
    />
  );
}
