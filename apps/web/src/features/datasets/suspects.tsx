import { formatCount } from '@motorlife/messages';
import { Link } from 'wouter';
import { restingOn } from '../../shared/api/follows.ts';
import { graphql } from '../../shared/api/graphql.ts';
import { useGraphQuery } from '../../shared/api/queries.ts';
import { ErrorNotice, Notice } from '../../shared/parts/notice.tsx';
import { useJudging, type Dataset } from './dataset.ts';
import { datasetWords } from './words.ts';

const SuspectMotors = graphql(`
  query SuspectMotors($id: ID!, $settings: AnalysisSettingsInput) {
    dataset(id: $id) {
      suspectMotors(settings: $settings)
    }
  }
`);

const MOST_LINKED = 20;

/** The motors that may have seized. That takes every log, so it is `enabled` once those on the page have been judged. */
export function useSuspects(dataset: Dataset, enabled: boolean) {
  const variables = { id: dataset.id, settings: useJudging(dataset).settings };
  const { data, error, isLoading } = useGraphQuery(SuspectMotors, variables, {
    ...restingOn(dataset.version),
    enabled,
  });
  return { serials: data?.dataset?.suspectMotors ?? [], error, isLoading };
}

interface Props {
  readonly suspects: ReturnType<typeof useSuspects>;
  readonly linkOf: (serial: string) => string;
}

/** Leads to the suspects, which may be on later pages of the list. */
export function SuspectsNotice({ suspects: { serials, error, isLoading }, linkOf }: Props) {
  if (isLoading)
    return (
      <p className="small muted" aria-busy>
        {datasetWords.seekingSuspects}
      </p>
    );
  if (serials.length === 0) return <ErrorNotice error={error} />;
  return (
    <Notice tone="warn">
      <p>
        <b>{datasetWords.suspects(serials.length)}</b> {datasetWords.suspectNote}
      </p>
      <p className="row">
        {serials.slice(0, MOST_LINKED).map((serial) => (
          <Link key={serial} href={linkOf(serial)}>
            {serial}
          </Link>
        ))}
        {serials.length > MOST_LINKED && `… (+${formatCount(serials.length - MOST_LINKED)})`}
      </p>
    </Notice>
  );
}
