import { agesChart } from '@motorlife/charts';
import { restingOn } from '../../shared/api/follows.ts';
import { graphql } from '../../shared/api/graphql.ts';
import { useGraphQuery } from '../../shared/api/queries.ts';
import { ChartCard } from '../../shared/charts/chart-card.tsx';
import { Chart } from '../../shared/charts/chart.tsx';
import { Loaded } from '../../shared/parts/loaded.tsx';
import { currentLanguage } from '../../shared/words/language.ts';
import { useStyles } from '../designs/catalog/marker.tsx';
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

/**
 * A histogram of the ages, for a dataset with more records than a page holds. Its query reads them all, and would hold
 * up the embedded database, so it is `enabled` only once the table has loaded.
 */
export function Ages({
  dataset: { id, design, version },
  unit,
  enabled,
}: {
  dataset: Dataset;
  unit: string;
  enabled: boolean;
}) {
  const language = currentLanguage();
  const styles = useStyles([design.id]);
  const query = useGraphQuery(AgeBins, { id }, { ...restingOn(version), enabled });
  const bins = query.data?.dataset?.ageBins ?? [];
  function tipOf(pick: number) {
    const bin = bins[pick];
    return (
      bin &&
      datasetWords.timelineTip(ageText({ start: bin.from, time: bin.until }, unit), bin.failures, bin.suspensions)
    );
  }
  return (
    <ChartCard title={datasetWords.timeline}>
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
