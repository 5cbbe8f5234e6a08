import { formatGiven } from '@motorlife/export/content';
import { amountIn } from '../../shared/words/formats.ts';

interface Target {
  readonly percent: number;
  readonly life: number;
  readonly unit: string;
  readonly confidence?: number | undefined;
  readonly mode?: string | null;
}

/** Such as "B10 ≥ 2,000 h, C90", with the confidence as specifications write it. */
export function targetText({ percent, life, unit, confidence, mode }: Target): string {
  const level = confidence === undefined ? '' : `, C${formatGiven(100 * confidence)}`;
  return `B${formatGiven(percent)}\u00a0≥\u00a0${amountIn(life, unit)}${level}${mode ? ` (${mode})` : ''}`;
}
