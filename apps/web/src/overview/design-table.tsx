import { Link } from 'wouter';
import { More } from '../api/fragments.ts';
import { graphql } from '../api/graphql.ts';
import type { ResultOf } from '../api/graphql.ts';
import { useDesignColour } from '../designs/catalog.ts';
import { DoubtRange, Headline, NewerDraft } from '../designs/headline.tsx';
import { DesignLink } from '../designs/marker.tsx';
import { Judged, RequirementVerdicts } from '../designs/requirement-verdicts.tsx';
import { requirementWords } from '../designs/requirement-words.ts';
import { conditionsText, Figure, FitTags } from '../parts/fit-parts.tsx';
import { formatDate, lifeIn } from '../parts/formats.ts';
import { Table } from '../parts/table.tsx';
import { useWords } from '../shell/language.ts';
import { useMay } from '../shell/session.ts';
import { linkTo } from '../shell/url.ts';
import { commonWords } from '../shell/words.ts';
import { Trend } from './trend.tsx';
import { overviewWords } from './words.ts';

export const Standings = graphql(
  `
    query Standings($after: String) {
      designs(first: 50, after: $after, orderBy: OLDEST) {
        nodes {
          id
          name
          requirements {
            ...Judged
          }
          referenceDataset {
            id
          }
          whyNoHeadline {
            message
          }
          headlineFit {
            ...Headline
            trend(first: 16) {
              nodes {
                assumedShape
                bLife(percent: 10) {
                  estimate
                }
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
  [Headline, Judged, More],
);
type Standing = ResultOf<typeof Standings>['designs']['nodes'][number];

function Name({ design }: { design: Standing }) {
  const common = useWords(commonWords);
  const fit = design.headlineFit;
  return (
    <>
      <DesignLink design={design} />
      {fit && (
        <small style={{ marginLeft: 19 }}>
          {common.failedOf(fit.sample.failures, fit.sample.units)} · {conditionsText(fit)}
        </small>
      )}
    </>
  );
}

function Life({ design: { headlineFit: fit, whyNoHeadline, referenceDataset } }: { design: Standing }) {
  const words = useWords(overviewWords);
  const mayRun = useMay('ENGINEER') && referenceDataset !== null;
  if (!fit)
    return (
      <>
        <small className="wraps">{whyNoHeadline?.message}</small>
        {mayRun && (
          <small>
            <Link href={linkTo('/analysis', { dataset: referenceDataset.id })}>{words.analyse}</Link>
          </small>
        )}
      </>
    );
  return (
    <>
      <Link href={`/results/${fit.id}`} className="name">
        <Figure of={fit.b10} fit={fit} format={lifeIn(fit.timeUnit)} />
      </Link>
      <DoubtRange fit={fit} />
      {fit.newerDraft && (
        <small className="wraps">
          <NewerDraft newer={fit.newerDraft} />
        </small>
      )}
    </>
  );
}

function Against({ design: { id, requirements, headlineFit } }: { design: Standing }) {
  const words = useWords(overviewWords);
  const colour = useDesignColour(id);
  if (requirements.length === 0) return <small>{words.noRequirement}</small>;
  return <RequirementVerdicts requirements={requirements} timeUnit={headlineFit?.timeUnit} colour={colour} />;
}

function Status({ design: { headlineFit: fit } }: { design: Standing }) {
  return (
    fit && (
      <>
        <Link
          href={`/results/${fit.id}`}
          className="bare"
          title={fit.cautions.map(({ message }) => message).join('\n\n')}
        >
          <FitTags {...fit} />
        </Link>
        <small>{formatDate(fit.createdAt)}</small>
      </>
    )
  );
}

export function DesignTable({ designs }: { designs: readonly Standing[] }) {
  const words = useWords(overviewWords);
  const common = useWords(commonWords);
  const { title } = useWords(requirementWords);
  const trendOf = ({ id, headlineFit }: Standing) =>
    headlineFit && <Trend designId={id} fits={headlineFit.trend.nodes} />;
  return (
    <>
      <Table
        label={common.pages.designs}
        rows={designs}
        columns={[
          { head: common.design, cell: (design) => <Name design={design} /> },
          { head: words.b10, cell: (design) => <Life design={design} />, className: 'number' },
          { head: title, cell: (design) => <Against design={design} />, className: 'required' },
          { head: words.trend, cell: trendOf, className: 'roomy' },
          { head: common.status, cell: (design) => <Status design={design} /> },
        ]}
      />
      <p className="small muted">{words.legend}</p>
    </>
  );
}
