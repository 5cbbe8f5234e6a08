import { BadgeCheck, Ban, CircleCheck, CircleHelp, CircleX, FlaskConical, History, TriangleAlert } from 'lucide-react';
import type { Input } from '../../shared/api/graphql.ts';
import { Tag } from '../../shared/parts/notice.tsx';
import { shapeText } from './assumptions.ts';
import type { FitSummary } from './fragments.ts';
import { fitWords } from './words.ts';

const VERDICTS = { MET: ['good', CircleCheck], MISSED: ['bad', CircleX], NOT_SHOWN: ['warn', CircleHelp] } as const;
const STATUSES = { DRAFT: ['plain', null], APPROVED: ['info', BadgeCheck], WITHDRAWN: ['bad', Ban] } as const;

interface VerdictProps {
  readonly verdict: Input<'TargetVerdict'>;
  readonly isStale: boolean;
  readonly barredBy?: readonly string[] | null;
}

/** The tag of a verdict. A target that a stale fit met is never shown as plainly met. */
export function Verdict({ verdict, isStale, barredBy }: VerdictProps) {
  const wasMet = isStale && (verdict === 'MET' || barredBy?.includes('fit_stale'));
  const [tone, Icon] = wasMet ? (['warn', History] as const) : VERDICTS[verdict];
  return (
    <Tag tone={tone}>
      <Icon /> {wasMet ? fitWords.metButStale : fitWords.verdicts[verdict]}
    </Tag>
  );
}

type TaggedFit = Pick<FitSummary, 'status'> &
  Partial<Pick<FitSummary, 'isStale' | 'isTrial' | 'assumedShape' | 'conditions' | 'warningsToAcknowledge'>>;

export function FitTags({ status, isStale, isTrial, assumedShape, conditions, warningsToAcknowledge = [] }: TaggedFit) {
  const shape = shapeText(assumedShape ?? null, conditions?.shapeRange ?? null);
  const [tone, Icon] = STATUSES[status];
  return (
    <span className="row" style={{ gap: 4 }}>
      {isTrial && (
        <Tag>
          <FlaskConical /> {fitWords.trial}
        </Tag>
      )}
      {!(isTrial && status === 'DRAFT') && (
        <Tag tone={tone}>
          {Icon && <Icon />} {fitWords.statuses[status]}
        </Tag>
      )}
      {shape !== '' && <Tag tone="warn">{shape}</Tag>}
      {warningsToAcknowledge.length > 0 && (
        <Tag tone="warn">
          <TriangleAlert /> {fitWords.cautions(warningsToAcknowledge.length)}
        </Tag>
      )}
      {isStale && (
        <Tag tone="warn">
          <History /> {fitWords.stale}
        </Tag>
      )}
    </span>
  );
}
