import type { Estimate } from '@motorlife/domain';
import { formatLife } from '@motorlife/messages';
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
  /** For the report's methods: how several fits are combined. */
  readonly methods: { readonly combination?: string };
}

const RULE = '='.repeat(40);

/** The first lines of a printed result. Scripts read them, so they are the same in every language. */
export const banner = (title: string, lines: readonly string[]): string[] => [RULE, title, RULE, ...lines, RULE];

export const bannerLife = ({ estimate }: Estimate, unit: string, absent = 'no estimate'): string =>
  estimate === null ? absent : `${formatLife(estimate)} ${unit}`;
