import type { Item, View } from 'vega';

/** What a mark may carry: a tip's text, or a number by which the page knows it. */
export interface Datum {
  readonly pick?: number;
  readonly tip?: string;
}

/** A datum, and where in its chart it was pointed at, in pixels. */
export interface Pointed extends Datum {
  readonly x: number;
  readonly y: number;
  readonly isRight: boolean;
}

/** In pixels. A finger covers a small mark, so a tap takes the nearest one within this distance. */
const FINGER_REACH = 24;

const datumOf = (item: Item | null | undefined): Datum => (item?.datum as Datum | undefined) ?? {};

function nearestDatum(container: HTMLElement, { clientX, clientY }: PointerEvent): Datum {
  let nearest: Datum = {};
  let reach = FINGER_REACH;
  // Vega keeps each mark's item on its element.
  for (const mark of container.querySelectorAll<SVGElement & { __data__?: Item }>('.mark-symbol path')) {
    const datum = datumOf(mark.__data__);
    if (datum.tip === undefined && datum.pick === undefined) continue;
    const { left, top, width, height } = mark.getBoundingClientRect();
    const distance = Math.hypot(left + width / 2 - clientX, top + height / 2 - clientY);
    if (distance > reach) continue;
    nearest = datum;
    reach = distance;
  }
  return nearest;
}

interface Handlers {
  readonly show: (pointed: Pointed | null) => void;
  readonly pick: (datum: Datum) => void;
  /** Whether the tip of this datum is open. */
  readonly isShown: (datum: Datum) => boolean;
}

/** A mouse shows a mark's tip by pointing, and picks it by a click. A finger does the one by a tap, and the other by a second. */
export function followPointer(view: View, container: HTMLElement, { show, pick, isShown }: Handlers): void {
  let isTouch = false;
  function showAt({ clientX, clientY }: PointerEvent, datum: Datum) {
    const box = container.getBoundingClientRect();
    const x = clientX - box.left;
    show({ ...datum, x, y: clientY - box.top, isRight: x > box.width / 2 });
  }
  view.addEventListener('pointerover', (event, item) => {
    isTouch = (event as PointerEvent).pointerType === 'touch';
    if (!isTouch) showAt(event as PointerEvent, datumOf(item));
  });
  view.addEventListener('pointerout', () => {
    if (!isTouch) show(null);
  });
  view.addEventListener('click', (event, item) => {
    const datum = isTouch ? nearestDatum(container, event as PointerEvent) : datumOf(item);
    if (isTouch && !isShown(datum)) showAt(event as PointerEvent, datum);
    else pick(datum);
  });
}
