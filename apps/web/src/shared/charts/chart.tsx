import type { Spec } from '@motorlife/charts';
import type { Style } from '@motorlife/charts/style';
import { useEffect, useEffectEvent, useRef, useState } from 'react';
import type { ReactNode } from 'react';
import type { Item } from 'vega';
import { Loading } from '../parts/loaded.tsx';
import { useIsDark } from '../styles/theme.ts';
import { useBrush } from './brush.tsx';
import type { Brushed } from './brush.tsx';

export interface ChartProps {
  readonly spec: Spec;
  /** Of its curves, in order. */
  readonly styles?: readonly Style[];
  /** For marks whose data have a `pick`. A mark with a `tip` shows that. */
  readonly tipOf?: (pick: number) => ReactNode;
  readonly onPick?: (pick: number) => void;
  readonly onZoom?: (range: Brushed) => void;
  readonly height: number;
}

interface Datum {
  readonly pick?: number;
  readonly tip?: string;
}
const datumOf = (item: Item | null | undefined): Datum => (item?.datum as Datum | undefined) ?? {};

/** A Vega-Lite spec as a picture. Tips are rendered by React, so that users' text in them stays text. */
export function Chart({ spec, styles = [], tipOf, onPick, onZoom, height }: ChartProps) {
  const isDark = useIsDark();
  const holder = useRef<HTMLDivElement>(null);
  const [domain, setDomain] = useState<Brushed | null>(null);
  const [fault, setFault] = useState<Error | null>(null);
  const [pointed, setPointed] = useState<(Datum & { x: number; y: number; isRight: boolean }) | null>(null);
  const brush = useBrush(domain, onZoom);
  const pick = useEffectEvent((datum: Datum) => datum.pick !== undefined && onPick?.(datum.pick));
  // By value, since a parent makes these anew each time that it renders.
  const drawing = JSON.stringify([spec, styles]);

  useEffect(() => {
    const [spec, styles] = JSON.parse(drawing) as [Spec, Style[]];
    const container = document.createElement('div');
    let isWanted = true;
    const drawn = import('./draw.ts').then(({ draw }) => draw(spec, container, styles, isDark));
    drawn.then((view) => {
      if (!isWanted) return;
      holder.current?.replaceChildren(container);
      setDomain(view.scale('x').domain() as Brushed);
      view.addEventListener('click', (_event, item) => pick(datumOf(item)));
      view.addEventListener('pointerout', () => setPointed(null));
      view.addEventListener('pointerover', (event, item) => {
        const box = container.getBoundingClientRect();
        const x = (event as PointerEvent).clientX - box.left;
        const y = (event as PointerEvent).clientY - box.top;
        setPointed({ ...datumOf(item), x, y, isRight: x > box.width / 2 });
      });
    }, setFault);
    return () => {
      isWanted = false;
      drawn.then(
        (view) => view.finalize(),
        () => null,
      );
    };
  }, [drawing, isDark]);

  if (fault) throw fault;
  const tip = pointed && (pointed.tip ?? (pointed.pick !== undefined && tipOf?.(pointed.pick)));
  return (
    <div className="chart" data-zooms={onZoom && ''} {...brush.handlers}>
      {domain === null && <Loading height={height + 90} />}
      <div ref={holder} role="img" aria-label={spec.description} />
      {brush.overlay}
      {tip && (
        <div
          className="tip"
          style={{
            left: pointed.x,
            top: pointed.y,
            translate: pointed.isRight ? 'calc(-100% - 14px) 8px' : '14px 8px',
          }}
        >
          {tip}
        </div>
      )}
    </div>
  );
}
