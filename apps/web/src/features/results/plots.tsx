import { STRESS_RELATIONS, summaryOf } from '@motorlife/domain';
import { unusedColumnFacts } from '@motorlife/export/content';
import { chartLabels, reportLabels, resultLabels } from '@motorlife/messages/labels';
import { Blocks, SectionCard } from '../../shared/parts/blocks.tsx';
import { Card } from '../../shared/parts/card.tsx';
import { Facts } from '../../shared/parts/facts.tsx';
import { Loaded } from '../../shared/parts/loaded.tsx';
import { currentLanguage, translated } from '../../shared/words/language.ts';
import { resultOf, useStory, type Fit } from './fit.ts';
import { Plot } from './plot.tsx';
import { withoutSimulations } from './simulation.tsx';
import { resultWords } from './words.ts';

export function Plots({ fit }: { fit: Fit }) {
  const { titles } = translated(chartLabels);
  const { captions } = translated(reportLabels);
  const meaningTitle = translated(resultLabels).meaning;
  const story = useStory(fit);
  const language = currentLanguage();
  const unused = unusedColumnFacts(resultOf(fit).provenance.inputs, language);
  const singleFit = summaryOf(resultOf(fit)).fit;
  const relation = singleFit?.arrhenius && STRESS_RELATIONS.arrhenius;
  const sections = withoutSimulations(story.data?.sections ?? [], fit);
  const explained = sections.find(({ title }) => title === meaningTitle);
  const verdicts = sections.filter(({ isVerdict }) => isVerdict);
  const tables = sections.filter((section) => section !== explained && !section.isVerdict);
  const hasEstimate = fit.sample.failures > 0;
  const notes = [hasEstimate ? captions.probability : captions.bound, fit.target ? captions.target : ''];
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
      {verdicts.map((section, index) => (
        <SectionCard key={index} section={section} />
      ))}
      <div className="columns">
        {relation && (
          // The chart of life against temperature has this released name for every relation.
          <Plot fit={fit} kind="ARRHENIUS" title={titles.stress(relation.label[language])} note={captions.stress} />
        )}
        <Plot fit={fit} kind="RELIABILITY" title={titles.reliability} />
        {hasEstimate && <Plot fit={fit} kind="HAZARD" title={titles.hazard} />}
        {hasEstimate && <Plot fit={fit} kind="DENSITY" title={titles.density} />}
        {!relation && fit.boundsMethod !== 'CHI_SQUARE' && <Plot fit={fit} kind="CONTOUR" title={titles.contour} />}
      </div>
      <div className="columns">
        {tables.map((section, index) => (
          <SectionCard key={index} section={section} />
        ))}
      </div>
    </>
  );
}
