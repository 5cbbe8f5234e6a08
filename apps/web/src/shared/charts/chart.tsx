import type { Spec } from '@motorlife/charts';
import type { Style } from '@motorlife/charts/style';
import { useEffect, useEffectEvent, useRef, useState, type ReactNode } from 'react';
import type { Item } from 'vega';
import { Loading } from '../parts/loaded.tsx';
import { useIsDark } from '../styles/theme.ts';
import { useBrush, type Span } from './brush.tsx';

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

interface Datum {
  readonly pick?: number;
  readonly tip?: string;
}
const datumOf = (item: Item | null | undefined): Datum => (item?.datum as Datum | undefined) ?? {};

/** Draws a Vega-Lite spec. React renders the tips, so that users' text in them stays text. */
export function Chart({ spec, styles = [], tipOf, onPick, onZoom, height }: ChartProps) {
  const isDark = useIsDark();
  const holder = useRef<HTMLDivElement>(null);
  const [domain, setDomain] = useState<Span | null>(null);
  const [fault, setFault] = useState<Error | null>(null);
  const [hovered, setHovered] = useState<(Datum & { x: number; y: number; isRight: boolean }) | null>(null);
  const brush = useBrush(domain, onZoom);
  const pick = useEffectEvent((datum: Datum) => {
    if (datum.pick !== undefined) onPick?.(datum.pick);
  });
  // The effect compares the spec and the styles by value, because a parent makes them anew at each render.
  const drawing = JSON.stringify([spec, styles]);

  useEffect(() => {
    const [spec, styles] = JSON.parse(drawing) as [Spec, Style[]];
    const container = document.createElement('div');
    let isCurrent = true;
    const drawn = import('./draw.ts').then(({ draw }) => draw(spec, container, styles, isDark));
    drawn.then((view) => {
      if (!isCurrent) return;
      holder.current?.replaceChildren(container);
      setDomain(view.scale('x').domain() as Span);
      view.addEventListener('click', (_event, item) => pick(datumOf(item)));
      view.addEventListener('pointerout', () => setHovered(null));
      view.addEventListener('pointerover', (event, item) => {
        const box = container.getBoundingClientRect();
        const x = (event as PointerEvent).clientX - box.left;
        const y = (event as PointerEvent).clientY - box.top;
        setHovered({ ...datumOf(item), x, y, isRight: x > box.width / 2 });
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
    <div className="chart" data-zooms={onZoom && ''} {...brush.handlers}>
      {domain === null && <Loading height={height + 90} />}
      <div ref={holder} role="img" aria-label={spec.description} />
      {brush.overlay}
      {tip && (
        <div
          className="tip"
          style={{
            left: hovered.x,
            top: hovered.y,
            translate: hovered.isRight ? 'calc(-100% - 14px) 8px' : '14px 8px',
          }}
        >
          {tip}
        </div>
      )}
    </div>
  );
}
