import { formatShape } from '@motorlife/export/content';
import { Link } from 'wouter';
import { Table } from '../../shared/parts/table.tsx';
import { formatMoment } from '../../shared/words/formats.ts';
import { commonWords } from '../../shared/words/words.ts';
import { Changes } from './changes.tsx';
import { conditionsText } from './conditions.ts';
import { b10Beside, figureOf } from './figure-text.ts';
import { Figure } from './figure.tsx';
import type { ChangedFit } from './fit-list.ts';
import { hasShape } from './fragments.ts';
import { asItWas } from './judged.ts';
import { FitTags } from './tags.tsx';
import { TargetVerdict } from './target-verdict.tsx';
import { fitWords } from './words.ts';

/** Older fits are nearly always stale, so only the latest fit and the trials get that tag. */
export function FitTable({ fits, label }: { fits: readonly ChangedFit[]; label: string }) {
  const hasShapes = fits.some(hasShape);
  const nameOf = (fit: ChangedFit) => (
    <>
      <Link href={`/results/${fit.id}`} className="nowrap">
        {formatMoment(fit.createdAt)}
      </Link>
      <small>
        {fitWords.failedOf(fit.sample.failures, fit.sample.units)}
        {(fit.kind !== 'WHOLE_MOTOR' || fit.isTrial || fit.conditions.distribution !== null) && (
          <> · {conditionsText(fit)}</>
        )}
      </small>
    </>
  );
  return (
    <Table
      label={label}
      rows={fits}
      className="stacked"
      columns={[
        { head: fitWords.fit, cell: nameOf },
        fits.some(({ isTrial }) => !isTrial) && {
          head: fitWords.changed,
          cell: (fit) => (
            <span className="small">
              <Changes fit={fit} />
            </span>
          ),
          className: 'sentences',
        },
        {
          head: 'B10',
          cell: (fit) => <Figure {...b10Beside(fit.targets.length > 0, fit.targets.map(asItWas), fit)} />,
          className: 'number',
        },
        fits.some(({ targets }) => targets.length > 0) && {
          head: fitWords.verdictThen,
          cell: (fit) => fit.targets.map((target, index) => <TargetVerdict key={index} target={target} fit={fit} />),
        },
        hasShapes && {
          head: 'β',
          cell: (fit) => hasShape(fit) && <Figure {...figureOf(fit.shape, fit, formatShape)} />,
          className: 'number',
        },
        hasShapes && {
          head: 'η',
          cell: (fit) => hasShape(fit) && <Figure {...figureOf(fit.scale, fit)} />,
          className: 'number roomy',
        },
        {
          head: commonWords.status,
          cell: (fit) => <FitTags {...fit} isStale={fit.isStale && (fit.isTrial || fit === fits[0])} />,
        },
      ]}
    />
  );
}
