import { withUnit } from '@motorlife/export/content';
import type { Input } from '../../shared/api/graphql.ts';
import { DASH } from '../../shared/words/formats.ts';
import { conditionName } from '../criteria/draft.ts';
import { recordWords } from './words.ts';

/** How a unit's life ended. With a `start`, it failed between then and `time`. */
export interface Ending {
  readonly time: number;
  readonly start: number | null;
  readonly status: Input<'RecordStatus'>;
  readonly mode: string | null;
}

/** Keeps four significant digits or two decimals, whichever is more. Seconds converted to hours have far too many. */
const formatAge = (age: number): string =>
  age.toLocaleString('en', age < 10 ? { maximumSignificantDigits: 4 } : { maximumFractionDigits: 2 });

export const ageText = ({ time, start }: Pick<Ending, 'time' | 'start'>, unit: string): string =>
  (start === null ? '' : `${formatAge(start)} ${DASH} `) + withUnit(formatAge(time), unit);

/** Translates a failure mode. That of a detected failure is the types of the conditions that held, joined by `+`. */
export const modeText = (mode: string | null): string | undefined => mode?.split('+').map(conditionName).join(' + ');

export function EndingCell({ status, mode }: Ending) {
  return (
    <>
      <span className={status === 'SUSPENDED' ? 'muted nowrap' : 'name nowrap'}>{recordWords.statuses[status]}</span>
      {mode && <small>{modeText(mode)}</small>}
    </>
  );
}
