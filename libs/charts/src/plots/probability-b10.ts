import { formatLife } from '@motorlife/messages';
import { isWholeMotor, lifeAt, type Subject } from '../curves/subject.ts';
import { clearOfTarget } from '../curves/target.ts';
import { isWithin, type Axis } from '../drawing/axes.ts';
import { notes, rules, type Layer, type Point } from '../drawing/layers.ts';
import type { Paper } from '../drawing/paper.ts';
import { MUTED, PRINCIPAL } from '../drawing/style.ts';

/** A paper with its axes, as they are drawn. */
export interface Sheet {
  readonly paper: Paper;
  readonly x: Axis;
  readonly y: Axis;
}

type LabelLook = { align: 'left' | 'right'; dx: number; dy: number; fontWeight?: 'bold' };

function lifeText(life: number, { timeUnit, equivalent }: Subject): string {
  const text = `B10 = ${formatLife(life)} ${timeUnit}`;
  return equivalent ? `${text} = ${formatLife(life * equivalent.factor)} ${equivalent.unit}` : text;
}

/** The 10% line, with the B10 of the curve that the answer is about. Its label keeps clear of the `targets`. */
export function b10Layers(subject: Subject, { paper, x, y }: Sheet, targets: readonly Point[]): Layer[] {
  const height = paper.heightOf(0.1);
  if (!(height <= y.domain[1])) return [];
  const { curves } = subject;
  const [left, right] = x.domain;
  const level = rules([{ x: left, x2: right, y: height }], MUTED, { strokeWidth: 0.8 });
  function label(at: number, text: string, look: LabelLook): Layer[] {
    const anchor = { x: at, y: height };
    let { dy } = look;
    for (const marker of targets) dy = clearOfTarget(anchor, { ...look, dy }, marker, { x, y });
    return notes([{ ...anchor, text }], { ...look, dy });
  }

  // Designs are equals, so none has its B10 marked. Any other subject starts with the curve that the answer is about.
  const life = curves.length === 1 || curves[0]!.style === PRINCIPAL ? lifeAt(curves[0]!, 10) : Infinity;
  const place = life - paper.shift;
  if (!isWithin(place, x.domain)) return [...level, ...label(left, 'B10', { align: 'left', dx: 5, dy: -8 })];
  const share = Math.log(place / left) / Math.log(right / left);
  const room = subject.equivalent ? 0.35 : 0.2;
  const side =
    share > 1 - room || (isWholeMotor(curves[0]!) && share > room)
      ? ({ align: 'right', dx: -8, dy: -9 } as const)
      : ({ align: 'left', dx: 7, dy: 11 } as const);
  return [
    ...level,
    ...rules([{ x: place, y: y.domain[0], y2: height }], MUTED, { strokeWidth: 0.8 }),
    ...label(place, lifeText(life, subject), { ...side, fontWeight: 'bold' }),
  ];
}
