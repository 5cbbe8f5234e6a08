import { stressOf, summaryOf } from '@motorlife/domain';
import { unusedColumnFacts } from '@motorlife/export/content';
import { chartLabels, checkLabels, meaningLabels, reportLabels } from '@motorlife/messages/labels';
import { keepPreviousData } from '@tanstack/react-query';
import { Dices } from 'lucide-react';
import { graphql, type Input } from '../../shared/api/graphql.ts';
import { NEVER_STALE, useGraphQuery } from '../../shared/api/queries.ts';
import { ChartCard, ServerChart } from '../../shared/charts/chart-card.tsx';
import { Blocks, SectionCard } from '../../shared/parts/blocks.tsx';
import { LinkButton } from '../../shared/parts/buttons.tsx';
import { Card, Empty } from '../../shared/parts/card.tsx';
import { Facts } from '../../shared/parts/facts.tsx';
import { Loaded } from '../../shared/parts/loaded.tsx';
import { linkTo } from '../../shared/url/view.ts';
import { currentLanguage, translated } from '../../shared/words/language.ts';
import { useStyles } from '../designs/catalog/marker.tsx';
import { isSingleWeibull } from '../fits/fragments.ts';
import { resultOf, scopeOf, useStory, type Fit } from './fit.ts';
import { resultWords } from './words.ts';

const FitChart = graphql(`
  query FitChart($id: ID!, $kind: ChartKind!, $width: Int, $height: Int) {
    fit(id: $id) {
      chart(kind: $kind, width: $width, height: $height)
    }
  }
`);

interface PlotProps {
  readonly fit: Fit;
  readonly kind: Input<'ChartKind'>;
  readonly height?: number;
}

function SizedPlot({ fit, kind, width, height = 200 }: PlotProps & { width: number }) {
  const query = useGraphQuery(
    FitChart,
    { id: fit.id, kind, width, height },
    { ...NEVER_STALE, placeholderData: keepPreviousData },
  );
  const designStyles = useStyles([fit.design.id]);
  // The curves of the other kinds are modes or temperatures, and not the design.
  const styles = isSingleWeibull(fit.kind) ? designStyles : [];
  return <ServerChart query={query} specOf={(data) => data.fit?.chart} styles={styles} height={height} />;
}

function Plot({ title, note, ...plot }: PlotProps & { title: string; note?: string }) {
  const { design, dataset } = plot.fit;
  const { scope, flags } = scopeOf(plot.fit);
  return (
    <ChartCard title={title} note={note} about={[`${design.name} / ${dataset.name}`, ...scope, ...flags]}>
      {(width) => <SizedPlot {...plot} width={width} />}
    </ChartCard>
  );
}

function simulationTitleOf(fit: Fit): string | undefined {
  const labels = translated(checkLabels);
  const simulation = summaryOf(resultOf(fit)).fit?.monte_carlo;
  return simulation && labels.monteCarlo(simulation.iterations, simulation.seed);
}

export function Plots({ fit }: { fit: Fit }) {
  const { titles } = translated(chartLabels);
  const { captions } = translated(reportLabels);
  const meaningTitle = translated(meaningLabels).title;
  const simulationTitle = simulationTitleOf(fit);
  const story = useStory(fit.id);
  const language = currentLanguage();
  const unused = unusedColumnFacts(resultOf(fit).provenance.inputs, language);
  const singleFit = summaryOf(resultOf(fit)).fit;
  const relation = singleFit && stressOf(singleFit)?.relation;
  const sections = story.data?.sections ?? [];
  const explained = sections.find(({ title }) => title === meaningTitle);
  const notes = [
    fit.sample.failures > 0 ? captions.probability : captions.bound,
    fit.target && fit.sides === 'TWO' ? captions.target : '',
  ];
  return (
    <>
      <div className="columns main-side">
        <Plot fit={fit} kind="PROBABILITY" title={titles.probability} note={notes.join(' ')} height={380} />
        <Card title={explained ? meaningTitle : resultWords.basis}>
          <Loaded query={story}>
            {({ basis }) => (
              <div className="stack aside">
                {explained && (
                  <>
                    <Blocks blocks={explained.blocks} />
                    <h3>{resultWords.basis}</h3>
                  </>
                )}
                <Facts facts={[...basis, ...unused]} />
              </div>
            )}
          </Loaded>
        </Card>
      </div>
      <div className="columns">
        {relation && (
          // The chart of life against temperature has this released name for every relation.
          <Plot fit={fit} kind="ARRHENIUS" title={titles.stress(relation.label[language])} note={captions.stress} />
        )}
        <Plot fit={fit} kind="RELIABILITY" title={titles.reliability} />
        <Plot fit={fit} kind="HAZARD" title={titles.hazard} />
        <Plot fit={fit} kind="DENSITY" title={titles.density} />
        {!relation && fit.boundsMethod !== 'CHI_SQUARE' && <Plot fit={fit} kind="CONTOUR" title={titles.contour} />}
      </div>
      <div className="columns">
        {sections
          .filter(({ title }) => title !== meaningTitle && title !== simulationTitle)
          .map((section, index) => (
            <SectionCard key={index} section={section} />
          ))}
      </div>
    </>
  );
}

export function Simulation({ fit, mayRun }: { fit: Fit; mayRun: boolean }) {
  const { titles } = translated(chartLabels);
  const title = simulationTitleOf(fit);
  const section = useStory(fit.id).data?.sections.find((candidate) => candidate.title === title);
  if (title === undefined) {
    const href = linkTo('/analysis', { dataset: fit.dataset.id, from: fit.id, settings: '{"monte_carlo":"true"}' });
    const again = mayRun && <LinkButton href={href}>{resultWords.simulate}</LinkButton>;
    return (
      <Card>
        <Empty icon={Dices} title={resultWords.noSimulation} note={resultWords.noSimulationNote} actions={again} />
      </Card>
    );
  }
  return (
    <>
      <div className="columns">
        <Plot fit={fit} kind="MONTE_CARLO_B10" title={titles.monteCarlo('B10')} />
        <Plot fit={fit} kind="MONTE_CARLO_SHAPE" title={titles.monteCarlo('β')} />
      </div>
      {section && <SectionCard section={section} />}
    </>
  );
}
