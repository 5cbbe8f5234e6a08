import { roundValues } from '@motorlife/charts';
import { withUnit } from '@motorlife/export/content';
import type { Input } from '../../shared/api/graphql.ts';
import type { Column } from '../../shared/parts/table.tsx';
import { amountIn, DASH } from '../../shared/words/formats.ts';
import { modeText } from '../../shared/words/setting-names.ts';
import { recordWords } from './words.ts';

/** How a unit's life ended. With a `start`, it failed between then and `time`. */
export interface Ending {
  readonly time: number;
  readonly start: number | null;
  /** The age from which it was watched, if not from new. */
  readonly entry?: number | null;
  readonly status: Input<'RecordStatus'>;
  readonly mode: string | null;
}

/** Keeps four significant digits or two decimals, whichever is more. Seconds converted to hours have far too many. */
const formatAge = (age: number): string =>
  age.toLocaleString('en', age < 10 ? { maximumSignificantDigits: 4 } : { maximumFractionDigits: 2 });

export const ageText = ({ time, start }: Pick<Ending, 'time' | 'start'>, unit: string): string =>
  (start === null ? '' : `${formatAge(start)} ${DASH} `) + withUnit(formatAge(time), unit);

export function EndingCell({ status, mode, isRemoved }: Ending & { readonly isRemoved?: boolean }) {
  return (
    <>
      <span className={status === 'SUSPENDED' ? 'muted nowrap' : 'name nowrap'}>{recordWords.statuses[status]}</span>
      {mode && <small>{modeText(mode)}</small>}
      {isRemoved && <small>{recordWords.removed}</small>}
    </>
  );
}

interface LaneProps {
  readonly ending: Ending;
  readonly longest: number;
  readonly colour: string;
}

/** A unit's life on a timeline from 0 to `longest`. It ends in a cross if the unit failed, and in an arrow if not. */
function Lane({ ending: { time, start, entry, status }, longest, colour }: LaneProps) {
  const at = (age: number) => `${(100 * age) / longest}%`;
  const hasFailed = status !== 'SUSPENDED';
  const line = { y1: 11, y2: 11, stroke: hasFailed ? colour : 'var(--faint)', strokeWidth: 2.5 };
  return (
    <svg className="gauge" aria-hidden>
      <line x1="0" x2="100%" y1="11" y2="11" stroke="var(--line)" />
      <line x1={at(entry ?? 0)} x2={at(start ?? time)} {...line} opacity={hasFailed ? 1 : 0.6} />
      {start !== null && <line x1={at(start)} x2={at(time)} {...line} strokeDasharray="2 3" />}
      <svg x={at(time)} y="11" overflow="visible">
        <path
          d={hasFailed ? 'M-4,-4L4,4M-4,4L4,-4' : 'M-5,-4L0,0L-5,4'}
          fill="none"
          stroke={hasFailed ? 'var(--ink)' : 'var(--faint)'}
          strokeWidth="2"
          strokeLinecap="round"
        />
      </svg>
    </svg>
  );
}

/** A table's column of timelines, with one scale for all its rows. */
export function laneColumn<Row>(
  rows: readonly Row[],
  endingOf: (row: Row) => Ending | null,
  unit: string,
  colour: string,
): Column<Row> {
  const greatestAge = rows.reduce((greatest, row) => Math.max(greatest, endingOf(row)?.time ?? 0), 0);
  const longest = roundValues([0, greatestAge], 10).at(-1)!;
  return {
    head: (
      <span className="row apart">
        <span>0</span> <span>{amountIn(longest, unit)}</span>
      </span>
    ),
    cell(row) {
      const ending = endingOf(row);
      return ending && <Lane ending={ending} longest={longest} colour={colour} />;
    },
    className: 'lane',
  };
}
