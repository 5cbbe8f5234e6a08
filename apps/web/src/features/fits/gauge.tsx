import type { Estimate } from './fragments.ts';
import { gaugeScale } from './gauge-scale.ts';

interface Props {
  readonly value: Estimate;
  /** The value in the middle of the gauge, such as a target. */
  readonly level: number;
  readonly colour: string;
  /** An interval that does not give the verdict is grey, so that it does not read as a pass. */
  readonly isOverruled: boolean;
}

/** Draws an interval against a level, on a log scale. A bound that is off the scale, or absent, ends in dots. */
export function Gauge({ value, level, colour: ownColour, isOverruled }: Props) {
  const { estimate, lower, upper } = value;
  const colour = isOverruled ? 'var(--muted)' : ownColour;
  const share = gaugeScale(value, level);
  const at = (mark: number, margin = 0) => `${Math.min(100 - margin, Math.max(margin, share(mark)))}%`;
  const from = lower ?? 0;
  const to = upper ?? Infinity;
  const across = { y1: 11, y2: 11, stroke: colour };
  return (
    <svg className="gauge" aria-hidden>
      <line x1="0" x2="100%" {...across} stroke="var(--line)" strokeWidth="2" strokeLinecap="round" />
      <line x1={at(from)} x2={at(to)} {...across} strokeWidth="8" strokeDasharray="2 2" opacity="0.4" />
      <line x1={at(from, 7)} x2={at(to, 7)} {...across} strokeWidth="8" stroke="var(--card)" />
      <line x1={at(from, 7)} x2={at(to, 7)} {...across} strokeWidth="8" opacity="0.4" />
      <line x1="50%" x2="50%" y1="0" y2="22" stroke="var(--ink)" strokeWidth="1.5" />
      {estimate !== null && (
        <circle cx={at(estimate)} cy="11" r="5" fill={colour} stroke="var(--card)" strokeWidth="1.5" />
      )}
    </svg>
  );
}
