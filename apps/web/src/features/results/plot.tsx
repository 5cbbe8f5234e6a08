import { keepPreviousData } from '@tanstack/react-query';
import { restingOn } from '../../shared/api/follows.ts';
import { graphql, type Input } from '../../shared/api/graphql.ts';
import { useGraphQuery } from '../../shared/api/queries.ts';
import { ChartCard, ServerChart } from '../../shared/charts/chart-card.tsx';
import { useStyles } from '../designs/catalog/marker.tsx';
import { isAsTested } from '../fits/fragments.ts';
import { scopeOf, type Fit } from './fit.ts';

const FitChart = graphql(`
  query FitChart($id: ID!, $kind: ChartKind!, $column: String, $mode: String, $width: Int, $height: Int) {
    fit(id: $id) {
      chart(kind: $kind, column: $column, mode: $mode, width: $width, height: $height)
    }
  }
`);

interface PlotProps {
  readonly fit: Fit;
  readonly kind: Input<'ChartKind'>;
  /** For a chart of stresses. */
  readonly column?: string | undefined;
  readonly mode?: string | undefined;
  readonly height?: number;
}

function SizedPlot({ fit, kind, column, mode, width, height = 200 }: PlotProps & { width: number }) {
  const query = useGraphQuery(
    FitChart,
    { id: fit.id, kind, column, mode, width, height },
    { ...restingOn(fit.isStale), placeholderData: keepPreviousData },
  );
  const designStyles = useStyles([fit.design.id]);
  // The curves of the other kinds are modes or tests, and not the design.
  const styles = isAsTested(fit.kind) ? designStyles : [];
  return (
    <ServerChart
      query={query}
      specOf={(data) => data.fit?.chart}
      styles={styles}
      height={height}
      isTitled={mode !== undefined}
    />
  );
}

/** What a saved chart says of its fit. */
export function captionOf(fit: Fit): string[] {
  const { scope, flags } = scopeOf(fit);
  return [`${fit.design.name} / ${fit.dataset.name}`, ...scope, ...flags];
}

/** One of a fit's charts, in its card. */
export function Plot({ title, note, ...plot }: PlotProps & { title: string; note?: string }) {
  return (
    <ChartCard title={title} note={note} about={captionOf(plot.fit)}>
      {(width) => <SizedPlot {...plot} width={width} />}
    </ChartCard>
  );
}
