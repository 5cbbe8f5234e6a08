import type { Translated } from '@motorlife/messages';

/** How life depends on temperature: ln η = a + coefficient·covariate, with one shape at every temperature. */
export interface StressRelation {
  /** It must fall as the temperature in °C rises, so that a positive coefficient means that heat shortens life. */
  covariate(celsius: number): number;
  readonly coefficient: {
    /** Its member of the result document, which names the unit too. */
    readonly key: string;
    /** Its row in a workbook's estimates. */
    readonly quantity: string;
    readonly unit: string | null;
    /** As it reads inside a sentence. */
    readonly label: Translated;
  };
  /** Its name, as in "… plot" and "…-Weibull model". */
  readonly label: Translated;
  /** The title of a chart's temperature axis, which is spaced as the covariate. */
  readonly axis: Translated;
  /** What a form says of this choice. */
  readonly note: Translated;
  /** The assumption and its formula, for the methods of a report. */
  readonly method: Translated;
}
