import { formatCelsius } from '@motorlife/export/content';
import { BadgeCheck, Ban, CircleCheck, CircleHelp, CircleX, FlaskConical, History, TriangleAlert } from 'lucide-react';
import type { Estimate, FitSummary } from '../api/fragments.ts';
import { graphql } from '../api/graphql.ts';
import type { Input } from '../api/graphql.ts';
import { useAsk } from '../api/queries.ts';
import { currentLanguage, useWords } from '../shell/language.ts';
import { linkTo } from '../shell/url.ts';
import { commonWords } from '../shell/words.ts';
import { amountIn, figureOf } from './formats.ts';
import type { Confidence } from './formats.ts';
import { Notice, Tag } from './notice.tsx';
import { LinkButton } from './page.tsx';
import { settingText } from './setting-text.ts';

const VERDICTS = { MET: ['good', CircleCheck], MISSED: ['bad', CircleX], NOT_SHOWN: ['warn', CircleHelp] } as const;
const STATUSES = { DRAFT: ['plain', null], APPROVED: ['info', BadgeCheck], WITHDRAWN: ['bad', Ban] } as const;

interface VerdictProps {
  readonly verdict: Input<'TargetVerdict'>;
  readonly isStale: boolean;
  readonly barredBy?: readonly string[] | null;
}

/** What a stale fit met is never shown as plainly met. */
export function Verdict({ verdict, isStale, barredBy }: VerdictProps) {
  const words = useWords(commonWords);
  const wasMet = isStale && (verdict === 'MET' || barredBy?.includes('fit_stale'));
  const [tone, Icon] = wasMet ? (['warn', History] as const) : VERDICTS[verdict];
  return (
    <Tag tone={tone}>
      <Icon /> {wasMet ? words.metButStale : words.verdicts[verdict]}
    </Tag>
  );
}

type Tagged = Pick<FitSummary, 'status'> &
  Partial<Pick<FitSummary, 'isStale' | 'isTrial' | 'assumedShape' | 'warningsToAcknowledge'>>;

export function FitTags({ status, isStale, isTrial, assumedShape = null, warningsToAcknowledge = [] }: Tagged) {
  const words = useWords(commonWords);
  const [tone, Icon] = STATUSES[status];
  return (
    <span className="row" style={{ gap: 4 }}>
      {isTrial && (
        <Tag>
          <FlaskConical /> {words.trial}
        </Tag>
      )}
      {!(isTrial && status === 'DRAFT') && (
        <Tag tone={tone}>
          {Icon && <Icon />} {words.statuses[status]}
        </Tag>
      )}
      {assumedShape !== null && <Tag tone="warn">{words.assumedShape(assumedShape)}</Tag>}
      {warningsToAcknowledge.length > 0 && (
        <Tag tone="warn">
          <TriangleAlert /> {words.cautions(warningsToAcknowledge.length)}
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

/** What a fit's figures are of: its kind, with the use temperature, the failure criteria and the equivalent. */
export function conditionsText(fit: FitSummary): string {
  const { failureCriteria, equivalent, timeUnit } = fit;
  const parts = [
    kindName(fit),
    failureCriteria !== null && settingText('failure_criteria', failureCriteria, timeUnit),
    equivalent && `${amountIn(1, timeUnit)} = ${amountIn(equivalent.factor, equivalent.unit)}`,
  ];
  return parts.filter(Boolean).join(' · ');
}

/** Its conditions and an assumed β, for where it has no tags. */
export function basisText(fit: FitSummary): string {
  const assumed = fit.assumedShape === null ? [] : [commonWords[currentLanguage()].assumedShape(fit.assumedShape)];
  return [conditionsText(fit), ...assumed].join(' · ');
}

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

const WhyStale = graphql(`
  query WhyStale($fitId: ID!) {
    fit(id: $fitId) {
      whyStale {
        message
      }
    }
  }
`);

export function StaleNotice({ datasetId, fitId, mayRun }: { datasetId: string; fitId: string; mayRun: boolean }) {
  const words = useWords(commonWords);
  const why = useAsk(WhyStale, { fitId }).data?.fit?.whyStale;
  const action = mayRun && (
    <LinkButton size="xs" href={againLink(datasetId, fitId)}>
      {words.runAgain}
    </LinkButton>
  );
  return (
    <Notice tone="warn" action={action}>
      <b>{words.stale}.</b> {why?.message}
    </Notice>
  );
}
