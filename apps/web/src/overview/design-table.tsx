import { formatApart, withUnit } from '@motorlife/export/content';
import { Link } from 'wouter';
import { FitSummary, More } from '../api/fragments.ts';
import { graphql } from '../api/graphql.ts';
import type { ResultOf } from '../api/graphql.ts';
import { useDesignColour } from '../designs/catalog.ts';
import { DesignLink } from '../designs/marker.tsx';
import { standingFit } from '../designs/series.ts';
import { Figure, FitTags, kindName, Verdict } from '../parts/fit-parts.tsx';
import { amountIn, formatDate, lifeIn, targetText } from '../parts/formats.ts';
import { Gauge } from '../parts/gauge.tsx';
import { Table } from '../parts/table.tsx';
import { useWords } from '../shell/language.ts';
import { useMay } from '../shell/session.ts';
import { linkTo } from '../shell/url.ts';
import { commonWords } from '../shell/words.ts';
import { NewerDraft } from './newer-draft.tsx';
import { decidingBound } from './standing.ts';
import { Trend } from './trend.tsx';
import { overviewWords } from './words.ts';

export const Standings = graphql(
  `
    query Standings($after: String) {
      designs(first: 50, after: $after, orderBy: OLDEST) {
        nodes {
          id
          name
          target {
            percent
            life
            unit
          }
          targetResult {
            verdict
            percent
            life
            lower
            upper
          }
          referenceDataset {
            id
          }
          whole: currentFit {
            ...FitSummary
          }
          modes: currentFit(kind: MODES) {
            ...FitSummary
          }
          arrhenius: currentFit(kind: ARRHENIUS) {
            ...FitSummary
          }
          parameterHistory(first: 16, newestFirst: true) {
            nodes {
              status
              bLife(percent: 10) {
                estimate
              }
            }
          }
        }
        totalCount
        pageInfo {
          ...More
        }
      }
    }
  `,
  [FitSummary, More],
);
type Standing = ResultOf<typeof Standings>['designs']['nodes'][number];

function Name({ design }: { design: Standing }) {
  const common = useWords(commonWords);
  const fit = standingFit(design);

  return (
    <>
      <DesignLink design={design} />
      {fit && (
        <small style={{ marginLeft: 19 }}>
          {common.failedOf(fit.sample.failures, fit.sample.units)}
          {fit !== design.whole && <> · {kindName(fit)}</>}
        </small>
      )}
    </>
  );
}

function Life({ design }: { design: Standing }) {
  const words = useWords(overviewWords);
  const mayRun = useMay('ENGINEER') && design.referenceDataset !== null;
  const fit = standingFit(design);
  if (fit)
    return (
      <>
        {' '}
        <Link href={`/results/${fit.id}`} className="name">
          <Figure of={fit.b10} fit={fit} format={lifeIn(fit.timeUnit)} />
        </Link>
        {fit.status === 'APPROVED' && <NewerDraft designId={design.id} current={fit} />}
      </>
    );
  const analyse = <Link href={linkTo('/analysis', { dataset: design.referenceDataset?.id })}>{words.analyse}</Link>;
  return (
    <>
      <span className="muted">{words.noFit}</span>
      {mayRun && <small>{analyse}</small>}
    </>
  );
}

function Against({ design }: { design: Standing }) {
  const words = useWords(overviewWords);
  const { id, target, targetResult } = design;
  const [fit, colour] = [standingFit(design), useDesignColour(id)];
  if (!target) return <small>{words.noTarget}</small>;
  if (!fit || !targetResult) return <small>{fit ? words.otherUnit(targetText(target)) : targetText(target)}</small>;
  return (
    <>
      {targetResult.percent === 10 && <Gauge value={fit.b10} level={targetResult.life} colour={colour} />}
      <small>
        {targetText(target)}
        {target.unit !== fit.timeUnit && ` = ${amountIn(targetResult.life, fit.timeUnit)}`}
      </small>
    </>
  );
}

function Judged({ design }: { design: Standing }) {
  const words = useWords(overviewWords);
  const { target, targetResult } = design;
  const fit = standingFit(design);
  if (!fit || !target || !targetResult) return null;
  const bound = decidingBound(targetResult, target.life);
  return (
    <>
      <Verdict verdict={targetResult.verdict} />
      {bound && (
        <small>
          {words.bounds[bound.side](withUnit(formatApart(bound.value, targetResult.life), fit.timeUnit))}
          {target.unit !== fit.timeUnit && ` = ${withUnit(formatApart(bound.inTargetUnit, target.life), target.unit)}`}
        </small>
      )}
    </>
  );
}

export function DesignTable({ designs }: { designs: readonly Standing[] }) {
  const [words, common] = [useWords(overviewWords), useWords(commonWords)];
  const status = (fit: FitSummary | null) =>
    fit && (
      <>
        <FitTags {...fit} />
        <small>{formatDate(fit.createdAt)}</small>
      </>
    );
  const lives = ({ parameterHistory }: Standing) =>
    parameterHistory.nodes
      .flatMap(({ status, bLife }) => (status === 'WITHDRAWN' ? [] : (bLife.estimate ?? [])))
      .reverse();
  return (
    <>
      <Table
        label={common.pages.designs}
        rows={designs}
        columns={[
          { head: common.design, cell: (design) => <Name design={design} /> },
          { head: words.b10, cell: (design) => <Life design={design} />, className: 'number' },
          { head: words.against, cell: (design) => <Against design={design} />, className: 'against' },
          { head: words.verdict, cell: (design) => <Judged design={design} /> },
          {
            head: words.trend,
            cell: (design) => <Trend designId={design.id} lives={lives(design)} />,
            className: 'roomy',
          },
          { head: common.status, cell: (design) => status(standingFit(design)) },
        ]}
      />
      <p className="small muted">{words.legend}</p>
    </>
  );
}
