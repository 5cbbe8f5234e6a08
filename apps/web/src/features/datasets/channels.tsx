import { Button } from '@mantine/core';
import { traceChart } from '@motorlife/charts';
import { lower } from '../../shared/api/enums.ts';
import { graphql } from '../../shared/api/graphql.ts';
import { useAsk } from '../../shared/api/queries.ts';
import type { Brushed } from '../../shared/charts/brush.tsx';
import { ChartCard } from '../../shared/charts/chart-card.tsx';
import { Chart } from '../../shared/charts/chart.tsx';
import { NumberField } from '../../shared/forms/fields.tsx';
import { Form } from '../../shared/forms/form.tsx';
import { numberText } from '../../shared/forms/numbers.ts';
import { Loaded } from '../../shared/parts/loaded.tsx';
import { changeView, useView } from '../../shared/url/view.ts';
import { useLanguage, useWords } from '../../shared/words/language.ts';
import { criteriaWords } from '../criteria/words.ts';
import { useStyles } from '../designs/catalog/catalog.ts';
import type { UsedRecord } from '../evidence/evidence.tsx';
import { useJudging } from './dataset.ts';
import type { Dataset } from './dataset.ts';
import { datasetWords } from './words.ts';

const ChannelsQuery = graphql(`
  query Channels(
    $designId: ID!
    $serial: String!
    $id: ID!
    $settings: AnalysisSettingsInput
    $from: Float
    $until: Float
  ) {
    design(id: $designId) {
      motor(serial: $serial) {
        channelSeries(datasetId: $id, settings: $settings, from: $from, until: $until) {
          condition
          threshold
          columns
          points {
            age
            min
            max
          }
        }
      }
    }
  }
`);

const HEIGHT = 200;
const zoomTo = (ages: Brushed | null) => changeView({ ages: ages?.join() }, { step: true });

function useAges(): Brushed | undefined {
  const [from = NaN, until = NaN] = useView().get('ages')?.split(',').map(Number) ?? [];
  return Number.isFinite(from + until) ? [from, until] : undefined;
}

/** Each condition's value against its threshold. A zoom is thinned anew on the server, down to single samples. */
export function Channels({ dataset, serial, record }: { dataset: Dataset; serial: string; record: UsedRecord | null }) {
  const words = useWords(datasetWords);
  const { types } = useWords(criteriaWords);
  const language = useLanguage();
  const ages = useAges();
  const styles = useStyles([dataset.design.id]);
  const asked = { designId: dataset.design.id, id: dataset.id, serial, settings: useJudging(dataset).settings };
  const query = useAsk(ChannelsQuery, { ...asked, from: ages?.[0], until: ages?.[1] }, { refetchOnWindowFocus: false });
  const ending = record ? { ...record, status: lower(record.status) } : undefined;
  const near = (share: number) => Number((record!.time * share).toPrecision(5));
  const ageField = { size: 'xs', w: 104, unit: 'h', min: 0, required: true };
  return (
    <>
      <Form
        key={ages?.join()}
        className="row zoom"
        onSend={(typed) => zoomTo([typed.number('from')!, typed.number('until')!])}
      >
        <p className="small muted">{words.zoomNote}</p>
        <NumberField
          name="from"
          aria-label={words.from}
          placeholder={words.from}
          defaultValue={numberText(ages?.[0])}
          {...ageField}
        />
        <NumberField
          name="until"
          aria-label={words.until}
          placeholder={words.until}
          defaultValue={numberText(ages?.[1])}
          {...ageField}
        />
        <Button type="submit" size="xs" variant="default">
          {words.zoom}
        </Button>
        {record && (
          <Button size="xs" variant="default" onClick={() => zoomTo([near(0.95), near(1.02)])}>
            {words.aroundEnd}
          </Button>
        )}
        {ages && (
          <Button size="xs" variant="default" onClick={() => zoomTo(null)}>
            {words.whole}
          </Button>
        )}
      </Form>
      <Loaded query={query} height={HEIGHT + 120}>
        {({ design }) =>
          design?.motor?.channelSeries.map((series, index) => {
            const trace = { ...series, motor: serial, condition: lower(series.condition) };
            return (
              <ChartCard
                key={index}
                title={types[trace.condition]}
                note={words.fromColumns(series.columns.join(', '))}
                about={[serial]}
              >
                {(width) => (
                  <Chart
                    spec={traceChart(trace, ending, { language, width, height: HEIGHT, ages })}
                    styles={styles}
                    height={HEIGHT}
                    onZoom={zoomTo}
                  />
                )}
              </ChartCard>
            );
          })
        }
      </Loaded>
    </>
  );
}
