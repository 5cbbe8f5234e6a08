import { Link } from 'wouter';
import { graphql, type ResultOf } from '../../shared/api/graphql.ts';
import { useHasRole } from '../../shared/api/session.ts';
import { Table } from '../../shared/parts/table.tsx';
import { linkTo } from '../../shared/url/view.ts';
import { formatDate } from '../../shared/words/formats.ts';
import { commonWords } from '../../shared/words/words.ts';
import { DesignLink, useDesignColour } from '../designs/catalog/marker.tsx';
import { conditionsText } from '../fits/conditions.ts';
import { b10Beside } from '../fits/figure-text.ts';
import { Figure } from '../fits/figure.tsx';
import { Assumptions } from '../fits/fragments.ts';
import { DoubtRange, Headline, NewerDraft } from '../fits/headline.tsx';
import { FitTags } from '../fits/tags.tsx';
import { fitWords } from '../fits/words.ts';
import { hasVerdict, JudgedRequirement, requiredOfLives } from '../requirements/requirement.ts';
import { RequirementVerdicts } from '../requirements/verdicts.tsx';
import { requirementWords } from '../requirements/words.ts';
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
            ...JudgedRequirement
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
                ...Assumptions
                bLife(percent: 10) {
                  estimate
                }
              }
            }
          }
        }
        totalCount
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  `,
  [Headline, JudgedRequirement, Assumptions],
);
type Standing = ResultOf<typeof Standings>['designs']['nodes'][number];

function Name({ design }: { design: Standing }) {
  const fit = design.headlineFit;
  return (
    <>
      <DesignLink design={design} />
      {fit && (
        <small style={{ marginLeft: 19 }}>
          {fitWords.failedOf(fit.sample.failures, fit.sample.units)} · {conditionsText(fit)}
        </small>
      )}
    </>
  );
}

function Life({ design: { headlineFit: fit, whyNoHeadline, referenceDataset, requirements } }: { design: Standing }) {
  const mayRun = useHasRole('ENGINEER') && referenceDataset !== null;
  if (!fit)
    return (
      <>
        <small className="wraps">{whyNoHeadline?.message}</small>
        {mayRun && (
          <small>
            <Link href={linkTo('/analysis', { dataset: referenceDataset.id })}>{overviewWords.analyse}</Link>
          </small>
        )}
      </>
    );
  return (
    <>
      <Link href={`/results/${fit.id}`} className="name">
        <Figure {...b10Beside(hasVerdict(requirements), requiredOfLives(requirements, fit), fit)} />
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

function Requirements({ design: { id, requirements, headlineFit } }: { design: Standing }) {
  const colour = useDesignColour(id);
  if (requirements.length === 0) return <small>{overviewWords.noRequirement}</small>;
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
  const trendOf = ({ id, headlineFit }: Standing) =>
    headlineFit && <Trend designId={id} fits={headlineFit.trend.nodes} />;
  return (
    <>
      <Table
        label={commonWords.pages.designs}
        className="stacked"
        rows={designs}
        columns={[
          { head: commonWords.design, cell: (design) => <Name design={design} />, className: 'conditioned' },
          { head: overviewWords.b10, cell: (design) => <Life design={design} />, className: 'number' },
          { head: requirementWords.title, cell: (design) => <Requirements design={design} />, className: 'required' },
          { head: overviewWords.trend, cell: trendOf, className: 'roomy' },
          { head: commonWords.status, cell: (design) => <Status design={design} /> },
        ]}
      />
      <p className="small muted">{overviewWords.legend}</p>
    </>
  );
}
