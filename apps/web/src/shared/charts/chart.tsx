import { useClickOutside } from '@mantine/hooks';
import type { Spec } from '@motorlife/charts';
import type { Style } from '@motorlife/charts/style';
import { useEffect, useEffectEvent, useRef, useState, type CSSProperties, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { onDemand } from '../api/on-demand.ts';
import { Loading } from '../parts/loaded.tsx';
import { useIsDark } from '../styles/theme.ts';
import { useBrush, type Span } from './brush.tsx';
import { followPointer, type Datum, type Pointed } from './pointing.ts';

const loadDrawing = onDemand(() => import('./draw.ts'));

export interface ChartProps {
  readonly spec: Spec;
  /** The styles of its curves, in order. */
  readonly styles?: readonly Style[];
  /** Gives the tip of a mark whose datum has a `pick`. A datum with a `tip` shows that instead. */
  readonly tipOf?: (pick: number) => ReactNode;
  readonly onPick?: (pick: number) => void;
  readonly onZoom?: (range: Span) => void;
  readonly height: number;
}

/** Draws a Vega-Lite spec. React renders the tips, so that users' text in them stays text. */
export function Chart({ spec, styles = [], tipOf, onPick, onZoom, height }: ChartProps) {
  const isDark = useIsDark();
  const holder = useRef<HTMLDivElement>(null);
  const [domain, setDomain] = useState<Span | null>(null);
  const [fault, setFault] = useState<Error | null>(null);
  const [hovered, setHovered] = useState<Pointed | null>(null);
  const chart = useClickOutside<HTMLDivElement>(() => setHovered(null));
  const brush = useBrush(domain, onZoom);
  const pick = useEffectEvent((datum: Datum) => {
    if (datum.pick !== undefined) onPick?.(datum.pick);
  });
  const isShown = useEffectEvent((datum: Datum) => datum.pick !== undefined && datum.pick === hovered?.pick);
  // The effect compares the spec and the styles by value, because a parent makes them anew at each render.
  const drawing = JSON.stringify([spec, styles]);

  useEffect(() => {
    const [spec, styles] = JSON.parse(drawing) as [Spec, Style[]];
    const container = document.createElement('div');
    let isCurrent = true;
    const drawn = loadDrawing().then(({ draw }) => draw(spec, container, styles, isDark));
    drawn.then((view) => {
      if (!isCurrent) return;
      holder.current?.replaceChildren(container);
      // The placeholder goes in the same frame, or the page would jump.
      flushSync(() => setDomain(view.scale('x').domain() as Span));
      followPointer(view, container, {
        show: setHovered,
        pick: (datum) => pick(datum),
        isShown: (datum) => isShown(datum),
      });
    }, setFault);
    return () => {
      isCurrent = false;
      drawn.then(
        (view) => view.finalize(),
        () => null,
      );
    };
  }, [drawing, isDark]);

  if (fault) throw fault;
  const tip = hovered && (hovered.tip ?? (hovered.pick !== undefined && tipOf?.(hovered.pick)));
  return (
    <div ref={chart} className="chart" data-zooms={onZoom && ''} {...brush.handlers}>
      {domain === null && <Loading height={height + 90} />}
      <div ref={holder} role="img" aria-label={spec.description} />
      {brush.overlay}
      {tip && (
        <div
          className="tip"
          data-leftwards={hovered.isRight || undefined}
          style={{ '--x': `${hovered.x}px`, top: hovered.y + 8 } as CSSProperties}
        >
          {tip}
        </div>
      )}
    </div>
  );
}
