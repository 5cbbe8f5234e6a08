import { hollowKey } from './drawing/key.ts';
import type { KeyEntry } from './drawing/key.ts';
import { markers } from './drawing/layers.ts';
import type { Layer, Point } from './drawing/layers.ts';
import { INK } from './drawing/style.ts';

const CROSSHAIR = 'M-1.9,0H-.6M.6,0H1.9M0,-1.9V-.6M0,.6V1.9M-1.2,0A1.2,1.2 0 1 0 1.2,0A1.2,1.2 0 1 0 -1.2,0';

export const targetKey = (label: string): KeyEntry => hollowKey(label, { colour: INK, shape: CROSSHAIR });

export const targetMarker = (point: Point): Layer[] =>
  markers([point], { colour: 'transparent', shape: CROSSHAIR }, { size: 80, stroke: INK, strokeWidth: 1.3 });
