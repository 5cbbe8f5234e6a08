import { formatCount } from './format.ts';

/** "1 unit", "1,200 units". */
export const plural = (count: number, noun: string): string => `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`;
