import type { Block, Fact, Section } from './blocks.ts';
import type { Voice } from './voice.ts';

/** All that is said of one analysis, in the order of telling. */
export interface Story {
  readonly voice: Voice;
  /** The title of the report. */
  readonly title: string;
  /** The fixed first lines of the printed result. */
  readonly headline: readonly string[];
  /** Cautions, then each question's answer. */
  readonly lead: readonly Block[];
  readonly basis: readonly Fact[];
  readonly sections: readonly Section[];
  /** For the report's methods: what the model assumes beyond the Weibull, and how several fits are combined. */
  readonly methods: { readonly model?: string; readonly combination?: string };
}
