import { traceChart } from '@motorlife/charts';
import { restingOn } from '../../shared/api/follows.ts';
import { graphql, lower } from '../../shared/api/graphql.ts';
import { useGraphQuery } from '../../shared/api/queries.ts';
import type { Span } from '../../shared/charts/brush.tsx';
import { ChartCard } from '../../shared/charts/chart-card.tsx';
import { Chart } from '../../shared/charts/chart.tsx';
import { Form } from '../../shared/forms/form.tsx';
import { NumberField } from '../../shared/forms/number-field.tsx';
import { numberText } from '../../shared/forms/numbers.ts';
import { SmallButton } from '../../shared/parts/buttons.tsx';
import { Loaded } from '../../shared/parts/loaded.tsx';
import { changeView, useView } from '../../shared/url/view.ts';
import { currentLanguage } from '../../shared/words/language.ts';
import { conditionName } from '../criteria/draft.ts';
import { useStyles } from '../designs/catalog/marker.tsx';
import type { UsedRecord } from '../evidence/evidence.tsx';
import { useJudging, type Dataset } from './dataset.ts';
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
const zoomTo = (ages: Span | null) => changeView({ ages: ages?.join() }, { step: true });

function useZoomedAges(): Span | undefined {
  const [from = NaN, until = NaN] = useView().get('ages')?.split(',').map(Number) ?? [];
  return Number.isFinite(from + until) ? [from, until] : undefined;
}

/** Plots each condition's value against its threshold. The server thins a zoomed span anew. */
export function Channels({ dataset, serial, record }: { dataset: Dataset; serial: string; record: UsedRecord | null }) {
  const language = currentLanguage();
  const ages = useZoomedAges();
  const styles = useStyles([dataset.design.id]);
  const variables = { designId: dataset.design.id, id: dataset.id, serial, settings: useJudging(dataset).settings };
  const query = useGraphQuery(
    ChannelsQuery,
    { ...variables, from: ages?.[0], until: ages?.[1] },
    restingOn(dataset.version),
  );
  const ending = record ? { ...record, status: lower(record.status) } : undefined;
  const shareOfAge = (share: number) => Number((record!.time * share).toPrecision(5));
  return (
    <>
      <Form
        key={ages?.join()}
        className="row zoom"
        onSend={(values) => zoomTo([values.number('from')!, values.number('until')!])}
      >
        <p className="small muted">{datasetWords.zoomNote}</p>
        {(['from', 'until'] as const).map((name, index) => (
          <NumberField
            key={name}
            name={name}
            aria-label={datasetWords[name]}
            placeholder={datasetWords[name]}
            defaultValue={numberText(ages?.[index])}
            size="xs"
            w={104}
            unit="h"
            min={0}
            required
          />
        ))}
        <SmallButton type="submit">{datasetWords.zoom}</SmallButton>
        {record && (
          <SmallButton onClick={() => zoomTo([shareOfAge(0.95), shareOfAge(1.02)])}>
            {datasetWords.aroundEnd}
          </SmallButton>
        )}
        {ages && <SmallButton onClick={() => zoomTo(null)}>{datasetWords.whole}</SmallButton>}
      </Form>
      <Loaded query={query} height={HEIGHT + 120}>
        {({ design }) =>
          design?.motor?.channelSeries.map((series, index) => {
            const trace = { ...series, motor: serial, condition: lower(series.condition) };
            return (
              <ChartCard
                key={index}
                title={conditionName(trace.condition)}
                note={datasetWords.fromColumns(series.columns.join(', '))}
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
