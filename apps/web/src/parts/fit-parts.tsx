import { formatCelsius } from '@motorlife/export/content';
import { BadgeCheck, Ban, CircleCheck, CircleHelp, CircleX, History, TriangleAlert } from 'lucide-react';
import type { Estimate, FitSummary } from '../api/fragments.ts';
import type { Input } from '../api/graphql.ts';
import { currentLanguage, useWords } from '../shell/language.ts';
import { linkTo } from '../shell/url.ts';
import { commonWords } from '../shell/words.ts';
import { figureOf } from './formats.ts';
import type { Confidence } from './formats.ts';
import { Notice, Tag } from './notice.tsx';
import { LinkButton } from './page.tsx';

const VERDICTS = { MET: ['good', CircleCheck], MISSED: ['bad', CircleX], NOT_SHOWN: ['warn', CircleHelp] } as const;
const STATUSES = { DRAFT: ['plain', null], APPROVED: ['info', BadgeCheck], WITHDRAWN: ['bad', Ban] } as const;

export function Verdict({ verdict }: { verdict: Input<'TargetVerdict'> }) {
  const [tone, Icon] = VERDICTS[verdict];
  return (
    <Tag tone={tone}>
      <Icon /> {useWords(commonWords).verdicts[verdict]}
    </Tag>
  );
}

export function FitTags(
  props: Pick<FitSummary, 'status'> & Partial<Pick<FitSummary, 'isStale' | 'warningsToAcknowledge'>>,
) {
  const { status, isStale, warningsToAcknowledge = [] } = props;
  const words = useWords(commonWords);
  const [tone, Icon] = STATUSES[status];
  return (
    <span className="row" style={{ gap: 4 }}>
      <Tag tone={tone}>
        {Icon && <Icon />} {words.statuses[status]}
      </Tag>
      {warningsToAcknowledge.length > 0 && (
        <Tag tone="warn">
          <TriangleAlert /> {words.mayHide}
        </Tag>
      )}
      {isStale && (
        <Tag tone="warn">
          <History /> {words.stale}
        </Tag>
      )}
    </span>
  );
}

export const kindName = ({ kind, mode, arrhenius }: Pick<FitSummary, 'kind' | 'mode' | 'arrhenius'>): string =>
  commonWords[currentLanguage()].kinds[kind] +
  (mode === null ? '' : `: ${mode}`) +
  (arrhenius ? `, ${formatCelsius(arrhenius.useTemperature)}` : '');

/** An estimate over its bounds, for a table's cell. */
export function Figure({
  of,
  fit,
  format,
}: {
  of: Estimate | null;
  fit: Confidence;
  format: (value: number) => string;
}) {
  const { value, range } = figureOf(of, fit, format);
  return (
    <>
      <b>{value}</b>
      <small>{range}</small>
    </>
  );
}

export const againLink = (datasetId: string, fitId: string): string =>
  linkTo('/analysis', { dataset: datasetId, from: fitId });

export function StaleNotice({ datasetId, fitId, mayRun }: { datasetId: string; fitId: string; mayRun: boolean }) {
  const words = useWords(commonWords);
  const action = mayRun && (
    <LinkButton size="xs" href={againLink(datasetId, fitId)}>
      {words.runAgain}
    </LinkButton>
  );
  return (
    <Notice tone="warn" action={action}>
      <b>{words.stale}.</b> {words.staleNote}
    </Notice>
  );
}
