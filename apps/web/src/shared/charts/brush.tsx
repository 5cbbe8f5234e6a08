import { useState, type PointerEvent } from 'react';

export type Span = [from: number, until: number];

/** A drag of fewer pixels than this is taken for a slip of the hand. */
const MIN_DRAG = 6;

interface Drag {
  readonly chart: DOMRect;
  readonly plot: DOMRect;
  readonly start: number;
  readonly end: number;
}

/** Lets the user zoom by dragging across a chart, whose horizontal axis must be linear over `domain`. */
export function useBrush(domain: Span | null, onZoom: ((range: Span) => void) | undefined) {
  const [drag, setDrag] = useState<Drag | null>(null);
  if (!onZoom || !domain) return { handlers: {}, overlay: null };
  const clampToPlot = (x: number, plot: DOMRect) => Math.min(plot.right, Math.max(plot.left, x));
  const left = drag ? Math.min(drag.start, drag.end) : 0;
  const right = drag ? Math.max(drag.start, drag.end) : 0;

  const handlers = {
    onPointerDown({ currentTarget, clientX, pointerId, button }: PointerEvent<HTMLElement>) {
      const plot = currentTarget.querySelector('.role-frame > g > .background')?.getBoundingClientRect();
      if (!plot || button !== 0) return;
      currentTarget.setPointerCapture(pointerId);
      const start = clampToPlot(clientX, plot);
      setDrag({ chart: currentTarget.getBoundingClientRect(), plot, start, end: start });
    },
    onPointerMove({ clientX }: PointerEvent) {
      if (drag) setDrag({ ...drag, end: clampToPlot(clientX, drag.plot) });
    },
    onPointerCancel: () => setDrag(null),
    onPointerUp() {
      setDrag(null);
      if (!drag || right - left < MIN_DRAG) return;
      const valueAt = (x: number) => domain[0] + ((domain[1] - domain[0]) * (x - drag.plot.left)) / drag.plot.width;
      const from = valueAt(left);
      const until = valueAt(right);
      // The ends are rounded to about a hundredth of the span.
      const decimals = Math.min(12, Math.max(0, 2 - Math.floor(Math.log10(until - from))));
      onZoom([Number(from.toFixed(decimals)), Number(until.toFixed(decimals))]);
    },
  };
  const overlay = drag && (
    <div
      className="brush"
      style={{
        left: left - drag.chart.left,
        width: right - left,
        top: drag.plot.top - drag.chart.top,
        height: drag.plot.height,
      }}
    />
  );
  return { handlers, overlay };
}
