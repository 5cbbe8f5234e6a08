import type { Estimate } from '@motorlife/domain';
import { formatLife } from '@motorlife/messages';

const RULE = '='.repeat(40);

/** The first lines of a printed result. Scripts read them, so they are the same in every language. */
export const banner = (title: string, lines: readonly string[]): string[] => [RULE, title, RULE, ...lines, RULE];

export const bannerLife = ({ estimate }: Estimate, unit: string): string =>
  estimate === null ? 'no estimate' : `${formatLife(estimate)} ${unit}`;
