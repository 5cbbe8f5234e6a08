import { agesChart } from '@motorlife/charts';
import { graphql } from '../api/graphql.ts';
import { useAsk } from '../api/queries.ts';
import { ChartCard } from '../charts/chart-card.tsx';
import { Chart } from '../charts/chart.tsx';
import { useStyles } from '../designs/catalog.ts';
import { Loaded } from '../parts/loaded.tsx';
import { ageText } from '../parts/record-parts.tsx';
import { useLanguage, useWords } from '../shell/language.ts';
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
  const [words, language, styles] = [useWords(datasetWords), useLanguage(), useStyles([design.id])];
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
