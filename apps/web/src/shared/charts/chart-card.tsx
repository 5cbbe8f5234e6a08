import { ActionIcon } from '@mantine/core';
import { useDebouncedValue, useElementSize } from '@mantine/hooks';
import type { Spec } from '@motorlife/charts';
import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { Card, type Heading } from '../parts/card.tsx';
import { download } from '../parts/download.ts';
import { Loaded, Loading, type QueryState } from '../parts/loaded.tsx';
import { commonWords } from '../words/words.ts';
import { captioned } from './captioned.ts';
import { Chart, type ChartProps } from './chart.tsx';

/** The text of the charts is sized for paper, so they are drawn narrower than their card and stretched by this factor. */
const MAGNIFICATION = 1.1;

interface Props extends Heading {
  /** The lines of a saved chart's caption. They repeat what the page says about the chart's numbers. */
  readonly about?: readonly string[];
  /** Renders the chart at the given width. */
  readonly children: (width: number) => ReactNode;
}

export function ChartCard({ children, actions, about = [], ...heading }: Props) {
  const { ref, width } = useElementSize<HTMLDivElement>();
  const [settledWidth] = useDebouncedValue(width, 200);
  const room = settledWidth || width;
  const chartWidth = Math.max(240, 10 * Math.round(room / MAGNIFICATION / 10));
  function save(card: Element | null) {
    const svg = card?.querySelector<SVGSVGElement>('.chart svg');
    if (!card || !svg) return;
    const subtitle = card.querySelector('.subtitle')?.textContent ?? [];
    const lines = [heading.title, subtitle, about].flat();
    download(`${heading.title}.svg`, 'image/svg+xml', captioned(svg, lines, card));
  }
  const button = (
    <ActionIcon
      variant="subtle"
      color="gray"
      aria-label={commonWords.saveChart(heading.title)}
      title={commonWords.saveChart(heading.title)}
      onClick={({ currentTarget }) => save(currentTarget.closest('.card'))}
    >
      <Download />
    </ActionIcon>
  );
  return (
    <Card
      {...heading}
      actions={
        <>
          {actions}
          {button}
        </>
      }
    >
      <div ref={ref} className="stack">
        {room > 0 ? children(chartWidth) : <Loading />}
      </div>
    </Card>
  );
}

interface SpecProps extends Omit<ChartProps, 'spec'> {
  /** The card's title already says what the spec's subtitle does. */
  readonly isTitled?: boolean;
}

/** Renders a spec below its subtitle, or says that there is nothing to draw. */
export function SpecView({ spec, isTitled = false, ...chart }: SpecProps & { spec: Spec | null }) {
  if (!spec) return <p className="muted">{commonWords.noChart}</p>;
  const subtitle = typeof spec.title === 'object' && 'subtitle' in spec.title ? spec.title.subtitle : null;
  return (
    <>
      {typeof subtitle === 'string' && !isTitled && <p className="subtitle small muted">{subtitle}</p>}
      <Chart spec={spec} {...chart} />
    </>
  );
}

interface ServerChartProps<Data> extends SpecProps {
  readonly query: QueryState<Data>;
  readonly specOf: (data: Data) => unknown;
}

/** A chart whose spec the server makes. */
export const ServerChart = <Data,>({ query, specOf, ...chart }: ServerChartProps<Data>) => (
  <Loaded query={query} height={chart.height + 90}>
    {(data) => <SpecView spec={(specOf(data) ?? null) as Spec | null} {...chart} />}
  </Loaded>
);
