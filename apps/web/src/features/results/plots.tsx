import { plotsOf, type Plot as Listed } from '@motorlife/charts';
import { unusedColumnFacts } from '@motorlife/export/content';
import { resultLabels } from '@motorlife/messages/labels';
import { Blocks, SectionCard } from '../../shared/parts/blocks.tsx';
import { Card } from '../../shared/parts/card.tsx';
import { Facts } from '../../shared/parts/facts.tsx';
import { Loaded } from '../../shared/parts/loaded.tsx';
import { currentLanguage, translated } from '../../shared/words/language.ts';
import { resultOf, useStory, type Fit } from './fit.ts';
import { Plot } from './plot.tsx';
import { withoutSimulations } from './simulation.tsx';
import { resultWords } from './words.ts';

function ListedPlot({ fit, plot: { name, ...plot }, height }: { fit: Fit; plot: Listed; height?: number }) {
  return <Plot fit={fit} kind={name.toUpperCase() as Uppercase<typeof name>} height={height} {...plot} />;
}

export function Plots({ fit }: { fit: Fit }) {
  const meaningTitle = translated(resultLabels).meaning;
  const story = useStory(fit);
  const language = currentLanguage();
  const unused = unusedColumnFacts(resultOf(fit).provenance.inputs, language);
  const [main, ...others] = plotsOf(resultOf(fit), language);
  const sections = withoutSimulations(story.data?.sections ?? [], fit);
  const explained = sections.find(({ title }) => title === meaningTitle);
  const verdicts = sections.filter(({ isVerdict }) => isVerdict);
  const tables = sections.filter((section) => section !== explained && !section.isVerdict);
  return (
    <>
      <div className="columns main-side">
        <ListedPlot fit={fit} plot={main!} height={380} />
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
        {others.map((plot, index) => (
          <ListedPlot key={index} fit={fit} plot={plot} />
        ))}
      </div>
      <div className="columns dense">
        {tables.map((section, index) => (
          <SectionCard key={index} section={section} />
        ))}
      </div>
    </>
  );
}
