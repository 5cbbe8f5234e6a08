import { ActionIcon } from '@mantine/core';
import { useDebouncedValue, useElementSize } from '@mantine/hooks';
import type { Spec } from '@motorlife/charts';
import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { download } from '../parts/download.ts';
import { Loaded, Loading } from '../parts/loaded.tsx';
import { Card } from '../parts/page.tsx';
import { useWords } from '../words/language.ts';
import { commonWords } from '../words/words.ts';
import { captioned } from './captioned.ts';
import { Chart } from './chart.tsx';
import type { ChartProps } from './chart.tsx';

/** The charts' type is sized for paper. They are drawn narrower than their card, and stretched by this. */
const MAGNIFIED = 1.1;

interface Props {
  readonly title: string;
  readonly note?: ReactNode;
  readonly actions?: ReactNode;
  readonly className?: string;
  /** What the page around it says of its numbers, which a saved chart must say itself. */
  readonly about?: readonly string[];
  /** Given the width to draw at. */
  readonly children: (width: number) => ReactNode;
}

export function ChartCard({ children, actions, about = [], ...heading }: Props) {
  const words = useWords(commonWords);
  const { ref, width } = useElementSize<HTMLDivElement>();
  const [settled] = useDebouncedValue(width, 200);
  const save = (card: Element | null) => {
    const svg = card?.querySelector<SVGSVGElement>('.chart svg');
    if (card && svg) download(`${heading.title}.svg`, 'image/svg+xml', captioned(svg, [heading.title, ...about], card));
  };
  const button = (
    <ActionIcon
      variant="subtle"
      color="gray"
      aria-label={words.saveChart(heading.title)}
      title={words.saveChart(heading.title)}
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
        {width > 0 ? children(Math.max(240, 10 * Math.round((settled || width) / MAGNIFIED / 10))) : <Loading />}
      </div>
    </Card>
  );
}

/** A spec that may be null, with its subtitle, which says what it is of. */
export function SpecView({ spec, ...chart }: Omit<ChartProps, 'spec'> & { spec: Spec | null }) {
  const words = useWords(commonWords);
  if (!spec) return <p className="muted">{words.noChart}</p>;
  const subtitle = typeof spec.title === 'object' && 'subtitle' in spec.title ? spec.title.subtitle : null;
  return (
    <>
      {typeof subtitle === 'string' && <p className="small muted">{subtitle}</p>}
      <Chart spec={spec} {...chart} />
    </>
  );
}

type Asked<Data> = Parameters<typeof Loaded<Data>>[0]['query'];

/** A chart that the server makes. */
export const AskedChart = <Data,>({
  query,
  specOf,
  ...chart
}: Omit<ChartProps, 'spec'> & { query: Asked<Data>; specOf: (data: Data) => unknown }) => (
  <Loaded query={query} height={chart.height + 90}>
    {(data) => <SpecView spec={(specOf(data) ?? null) as Spec | null} {...chart} />}
  </Loaded>
);
