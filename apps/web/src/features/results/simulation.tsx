import { goTogether } from '@motorlife/analysis';
import { monteCarloChart } from '@motorlife/charts';
import { fittedPartsOf, modeIn, summaryOf, type Result } from '@motorlife/domain';
import type { Section } from '@motorlife/export/content';
import { chartLabels, checkLabels } from '@motorlife/messages/labels';
import { Dices } from 'lucide-react';
import { Fragment } from 'react';
import { ChartCard, SpecView } from '../../shared/charts/chart-card.tsx';
import { SectionCard } from '../../shared/parts/blocks.tsx';
import { LinkButton } from '../../shared/parts/buttons.tsx';
import { Card, Empty } from '../../shared/parts/card.tsx';
import { Loaded } from '../../shared/parts/loaded.tsx';
import { currentLanguage, translated } from '../../shared/words/language.ts';
import { runAgainLink } from '../fits/stale-notice.tsx';
import { resultOf, useStory, type Fit } from './fit.ts';
import { captionOf, Plot } from './plot.tsx';
import { resultWords } from './words.ts';

/** The simulation of a fit, or that of each of its modes, with the title of its section in the story. */
function simulationsOf(fit: Fit): { mode: string | undefined; result: Result; title: string }[] {
  const whole = summaryOf(resultOf(fit)).fit;
  const owners = whole ? [{ label: undefined, result: whole }] : fittedPartsOf(resultOf(fit));
  return owners.flatMap(({ label, result }) => {
    const { monte_carlo } = result;
    if (!monte_carlo) return [];
    const title = translated(checkLabels).monteCarlo(monte_carlo.iterations, monte_carlo.seed);
    const mode = label && modeIn(currentLanguage(), label);
    return { mode, result, title: mode === undefined ? title : `${mode}: ${title}` };
  });
}

/** Whether a fit's settings go with Monte Carlo, which a stress or most distributions rule out. */
export const canBeSimulated = (fit: Fit): boolean =>
  goTogether({ ...resultOf(fit).provenance.settings, monte_carlo: true }, false);

export function withoutSimulations(sections: readonly Section[], fit: Fit): Section[] {
  const simulations = simulationsOf(fit);
  return sections.filter((section) => !simulations.some(({ title }) => title === section.title));
}

/** A mode's histograms are drawn from its stored counts, which a result of release 0.1.0 lacks. */
function ModeHistograms({ fit, mode, result }: { fit: Fit; mode: string; result: Result }) {
  const { titles } = translated(chartLabels);
  if (!result.monte_carlo?.histograms) return null;
  const options = { language: currentLanguage(), height: 200 };
  const histogram = (quantity: 'shape' | 10, name: string) => (
    <ChartCard title={`${mode}: ${titles.monteCarlo(name)}`} about={captionOf(fit)}>
      {(width) => (
        <SpecView spec={monteCarloChart(result, quantity, { ...options, width })} styles={[]} height={options.height} />
      )}
    </ChartCard>
  );
  return (
    <div className="columns">
      {histogram(10, 'B10')}
      {histogram('shape', 'β')}
    </div>
  );
}

export function Simulation({ fit, mayRun }: { fit: Fit; mayRun: boolean }) {
  const { titles } = translated(chartLabels);
  const simulations = simulationsOf(fit);
  const story = useStory(fit);
  if (simulations.length === 0) {
    const href = runAgainLink(fit.dataset.id, fit.id, { monte_carlo: 'true' });
    const again = mayRun && <LinkButton href={href}>{resultWords.simulate}</LinkButton>;
    return (
      <Card>
        <Empty icon={Dices} title={resultWords.noSimulation} note={resultWords.noSimulationNote} actions={again} />
      </Card>
    );
  }
  return simulations.map(({ mode, result, title }) => (
    <Fragment key={title}>
      {mode === undefined ? (
        <div className="columns">
          <Plot fit={fit} kind="MONTE_CARLO_B10" title={titles.monteCarlo('B10')} />
          <Plot fit={fit} kind="MONTE_CARLO_SHAPE" title={titles.monteCarlo('β')} />
        </div>
      ) : (
        <ModeHistograms fit={fit} mode={mode} result={result} />
      )}
      <Loaded query={story}>
        {({ sections }) => {
          const section = sections.find((candidate) => candidate.title === title);
          return section && <SectionCard section={section} />;
        }}
      </Loaded>
    </Fragment>
  ));
}
