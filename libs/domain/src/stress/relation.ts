import type { Language } from '@motorlife/messages';

type Words = Readonly<Record<Language, string>>;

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
    readonly label: Words;
  };
  /** Its name, as in "… plot" and "…-Weibull model". */
  readonly label: Words;
  /** The title of a chart's temperature axis, which is spaced as the covariate. */
  readonly axis: Words;
  /** What a form says of this choice. */
  readonly note: Words;
  /** The assumption and its formula, for the methods of a report. */
  readonly method: Words;
}
