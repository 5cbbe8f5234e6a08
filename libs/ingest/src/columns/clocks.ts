import { mentions } from '../headings/heading.ts';
import { parseStamp } from '../values/timestamps.ts';
import { mostly } from './column.ts';
import type { Column } from './column.ts';

export const holdsDates = (column: Column): boolean => mostly(column, (cell) => parseStamp(cell)?.date);
export const holdsTimesOfDay = (column: Column): boolean => mostly(column, (cell) => parseStamp(cell)?.date === null);
export const holdsStamps = (column: Column): boolean => holdsDates(column) || holdsTimesOfDay(column);
export const isClock = (column: Column): boolean => holdsDates(column) || mentions(column, 'clock');
