import { agesChart } from '@motorlife/charts';
import { graphql } from '../../shared/api/graphql.ts';
import { useAsk } from '../../shared/api/queries.ts';
import { ChartCard } from '../../shared/charts/chart-card.tsx';
import { Chart } from '../../shared/charts/chart.tsx';
import { Loaded } from '../../shared/parts/loaded.tsx';
import { useLanguage, useWords } from '../../shared/words/language.ts';
import { useStyles } from '../designs/catalog/catalog.ts';
import { ageText } from '../records/ending.tsx';
import type { Dataset } from './dataset.ts';
import { datasetWords } from './words.ts';

const AgeBins = graphql(`
  query AgeBins($id: ID!) {
    dataset(id: $id) {
      ageBins {
        from
        until
        failures
        suspensions
      }
    }
  }
`);

/** The timeline of more records than a page holds. It reads them all, so on the embedded database the table goes first. */
export function Ages({ dataset: { id, design }, unit, mayAsk }: { dataset: Dataset; unit: string; mayAsk: boolean }) {
  const words = useWords(datasetWords);
  const language = useLanguage();
  const styles = useStyles([design.id]);
  const query = useAsk(AgeBins, { id }, { enabled: mayAsk });
  const bins = query.data?.dataset?.ageBins ?? [];
  function tipOf(pick: number) {
    const bin = bins[pick];
    return bin && words.timelineTip(ageText({ start: bin.from, time: bin.until }, unit), bin.failures, bin.suspensions);
  }
  return (
    <ChartCard title={words.timeline}>
      {(width) => (
        <Loaded query={query} height={220}>
          {() => (
            <Chart
              spec={agesChart(bins, unit, { language, width, height: 130 })}
              styles={styles}
              height={130}
              tipOf={tipOf}
            />
          )}
        </Loaded>
      )}
    </ChartCard>
  );
}
