import { conditionsOf, isRatio, type Criteria } from '@motorlife/domain';
import { graphql, type ResultOf } from '../../shared/api/graphql.ts';
import { amountIn } from '../../shared/words/formats.ts';
import { thresholdUnit } from '../criteria/draft.ts';
import { PlaceLink } from './excerpt.tsx';
import { evidenceWords } from './words.ts';

export const UsedRecord = graphql(`
  fragment UsedRecord on FitRecord {
    motorSerial
    time
    start
    status
    count
    mode
    evidence {
      file
      sha256
      line
      channel
      value
      threshold
    }
  }
`);
export type UsedRecord = ResultOf<typeof UsedRecord>;

/**
 * The reading that failed a motor, such as "winding_1: 181.2 °C > 180 °C". The unit is that of the condition that
 * held. If that is ambiguous, only the channel is named.
 */
export function readingText({ evidence, mode, status }: UsedRecord, criteria: Criteria): string {
  if (!evidence?.channel || status === 'SUSPENDED') return '';
  const { channel, value, threshold } = evidence;
  const types = conditionsOf(criteria)
    .filter((condition) => condition.threshold === threshold && mode?.split('+').includes(condition.type))
    .map((condition) => condition.type);
  if (value === null || new Set(types.map(thresholdUnit)).size !== 1) return channel;
  const type = types[0]!;
  const format = (amount: number) => amountIn(isRatio(type) ? 100 * amount : amount, thresholdUnit(type));
  return `${channel}: ${format(value)} > ${format(threshold!)}`;
}

interface Props {
  readonly record: UsedRecord;
  readonly criteria: Criteria;
  readonly datasetId: string;
}

export function EvidenceCell({ record, criteria, datasetId }: Props) {
  if (!record.evidence) return <span className="small muted">{evidenceWords.entered}</span>;
  return (
    <span className="small">
      <PlaceLink datasetId={datasetId} {...record.evidence} />
      <small>{readingText(record, criteria)}</small>
    </span>
  );
}
