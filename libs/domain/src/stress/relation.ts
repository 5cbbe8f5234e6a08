import type { Translated } from '@motorlife/messages';

/** How life depends on one stress: ln η = a + effect·covariate, with one shape at every level. */
export interface StressRelation {
  /** A `temperature` is brought to °C first. `swings` are the rainflow cycles of a log, and `names` any values. */
  readonly takes: 'temperature' | 'number' | 'swings' | 'names';
  /** Of a level, or of the range of one cycle. With a positive effect, Infinity means that no life is used. */
  covariate(level: number): number;
  /** The effect that a coefficient stands for, where users quote another number than the effect itself. */
  effectOf?(coefficient: number): number;
  /** Whether a fit can estimate its coefficient. */
  readonly isEstimable: boolean;
  /** Whether a higher level is known to shorten life, so that its coefficient is above 0. */
  readonly isHarmful: boolean;
  readonly coefficient: {
    readonly symbol: string;
    readonly unit: string | null;
    /** As it reads inside a sentence. */
    readonly label: Translated;
    /** A value that messages and forms show as an example. It is never assumed. */
    readonly example: number;
  };
  /** Its name, as in "… plot" and "…-Weibull model". */
  readonly label: Translated;
  /** What a form says of this choice. */
  readonly note: Translated;
  /** The assumption and its formula, for the methods of a report. */
  readonly method: Translated;
}
