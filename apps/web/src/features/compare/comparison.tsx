import { MOST_CURVES } from '@motorlife/charts';
import type { Style } from '@motorlife/charts/style';
import { summaryOf, type ComparisonResult, type Result } from '@motorlife/domain';
import {
  basisAnswers,
  fitFlags,
  flagLines,
  pairAnswers,
  pairSections,
  testSections,
  type Block,
} from '@motorlife/export/content';
import { chartLabels, reportLabels } from '@motorlife/messages/labels';
import { keepPreviousData } from '@tanstack/react-query';
import { restingOn } from '../../shared/api/follows.ts';
import { graphql, type Input } from '../../shared/api/graphql.ts';
import { useGraphQuery } from '../../shared/api/queries.ts';
import { ChartCard, ServerChart } from '../../shared/charts/chart-card.tsx';
import { Blocks, SectionCard } from '../../shared/parts/blocks.tsx';
import { Card } from '../../shared/parts/card.tsx';
import { Loaded } from '../../shared/parts/loaded.tsx';
import { Notice, Warnings } from '../../shared/parts/notice.tsx';
import { dotted } from '../../shared/words/formats.ts';
import { currentLanguage, translated } from '../../shared/words/language.ts';
import { basisText } from '../fits/conditions.ts';
import { Differences } from './differences.tsx';
import type { Member } from './members.tsx';
import type { Question } from './question.tsx';
import { Ratios } from './ratios.tsx';
import { compareWords } from './words.ts';

const ComparisonQuery = graphql(`
  query Comparison($ids: [ID!]!, $percent: Float!, $margin: Float, $mission: String) {
    compareFits(ids: $ids, percent: $percent, margin: $margin, mission: $mission) {
      result
      cautionBlocks
      warnings {
        message
      }
      members {
        label
        settingDifferences {
          name
          before
          after
        }
        fit {
          timeUnit
        }
      }
    }
  }
`);

const ComparisonChart = graphql(`
  query ComparisonChart(
    $ids: [ID!]!
    $percent: Float!
    $margin: Float
    $mission: String
    $kind: ChartKind!
    $width: Int
    $height: Int
  ) {
    compareFits(ids: $ids, percent: $percent, margin: $margin, mission: $mission) {
      chart(kind: $kind, width: $width, height: $height)
    }
  }
`);

/** A comparison of a million records takes seconds, and only a renaming, or a new revision of its mission, would change it. */
const untilRenamed = (fits: readonly Member[], { mission }: Question) =>
  mission === null ? restingOn(fits.map(({ design, dataset }) => [design.name, dataset.name])) : {};

/** Only a plain Weibull fit has a region of β and η alone. */
const hasContour = ({ distribution, stress }: Result): boolean => distribution === 'weibull' && stress === undefined;

interface Props {
  readonly fits: readonly Member[];
  readonly question: Question;
  readonly styles: readonly Style[];
}

interface PlotProps extends Props {
  readonly kind: Input<'ChartKind'>;
  readonly width: number;
  readonly height: number;
}

function ComparisonPlot({ fits, question, styles, ...chart }: PlotProps) {
  const query = useGraphQuery(
    ComparisonChart,
    { ids: fits.map(({ id }) => id), ...question, ...chart },
    { ...untilRenamed(fits, question), placeholderData: keepPreviousData },
  );
  return <ServerChart query={query} specOf={(data) => data.compareFits.chart} styles={styles} height={chart.height} />;
}

export function Comparison(props: Props) {
  const { fits, question, styles } = props;
  const { titles } = translated(chartLabels);
  const { captions } = translated(reportLabels);
  const language = currentLanguage();
  const query = useGraphQuery(
    ComparisonQuery,
    { ids: fits.map(({ id }) => id), ...question },
    untilRenamed(fits, question),
  );
  const about = fits.map((fit) => {
    const flags = fitFlags({ ...fit, isWithdrawn: fit.status === 'WITHDRAWN' });
    return dotted(`${fit.design.name}: ${question.mission ?? basisText(fit)}`, ...flagLines(flags, language));
  });
  const probabilityNote = fits.length > MOST_CURVES ? captions.firstCurves(MOST_CURVES) : captions.probability;
  const plot = (kind: Input<'ChartKind'>, title: string, note: string | undefined, height: number) => (
    <ChartCard title={title} note={note} about={about}>
      {(width) => (
        <ComparisonPlot
          key={[question.percent, question.mission, ...fits.map(({ id }) => id)].join()}
          {...props}
          kind={kind}
          width={width}
          height={height}
        />
      )}
    </ChartCard>
  );
  return (
    <Loaded query={query} height={320}>
      {({ compareFits: { members, warnings, ...comparison } }) => {
        const result = comparison.result as ComparisonResult;
        const ownFits = result.fits.flatMap((design) => summaryOf(design.result).fit ?? []);
        const outdated = members.filter((_, index) => fits[index]!.isStale || fits[index]!.status === 'WITHDRAWN');
        return (
          <>
            <Card className="verdicts">
              <Blocks blocks={comparison.cautionBlocks as Block[]} />
              {[...pairAnswers(result, language), ...basisAnswers(result, language)].map((text, index) => (
                <p key={index} className="answer">
                  {text}
                </p>
              ))}
            </Card>
            <Warnings warnings={warnings} />
            {outdated.length > 0 && (
              <Notice tone="warn">{compareWords.notCurrent(outdated.map(({ label }) => label).join(', '))}</Notice>
            )}
            <Ratios result={result} styles={styles} />
            {plot('PROBABILITY', titles.probability, ownFits.length > 0 ? probabilityNote : undefined, 360)}
            <div className="columns">
              {plot('LIVES', titles.lives, captions.lives, Math.min(4000, Math.max(230, 72 * fits.length)))}
              {ownFits.some(hasContour) && plot('CONTOUR', titles.contour, compareWords.contourNote, 230)}
            </div>
            {[...pairSections(result, language), ...testSections(result, language)].map((section) => (
              <SectionCard key={section.title} section={section} />
            ))}
            <Differences members={members} result={result} hasMission={question.mission !== null} />
          </>
        );
      }}
    </Loaded>
  );
}
