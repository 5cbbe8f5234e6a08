import { roundValues } from '@motorlife/charts';
import { withUnit } from '@motorlife/export/content';
import type { Input } from '../api/graphql.ts';
import { criteriaWords } from '../criteria/words.ts';
import { useWords } from '../shell/language.ts';
import { commonWords } from '../shell/words.ts';
import { amountIn, DASH } from './formats.ts';
import type { Column } from './table.tsx';

export interface Ending {
  readonly time: number;
  readonly start: number | null;
  readonly status: Input<'RecordStatus'>;
  readonly mode: string | null;
}

/** Four significant digits or two decimals, whichever is more: seconds in hours would otherwise fill the column. */
const formatAge = (age: number): string =>
  age.toLocaleString('en', age < 10 ? { maximumSignificantDigits: 4 } : { maximumFractionDigits: 2 });

export const ageText = ({ time, start }: Pick<Ending, 'time' | 'start'>, unit: string): string =>
  (start === null ? '' : `${formatAge(start)} ${DASH} `) + withUnit(formatAge(time), unit);

/** A detected failure's mode is the condition that held, which has a name in each language. */
export function useModeText(): (mode: string | null) => string | undefined {
  const names = new Map(Object.entries(useWords(criteriaWords).types));
  return (mode) =>
    mode
      ?.split('+')
      .map((part) => names.get(part) ?? part)
      .join(' + ');
}

export function EndingCell({ status, mode }: Ending) {
  const [words, modeText] = [useWords(commonWords), useModeText()];
  return (
    <>
      <span className={status === 'SUSPENDED' ? 'muted nowrap' : 'name nowrap'}>{words.recordStatuses[status]}</span>
      {mode && <small>{modeText(mode)}</small>}
    </>
  );
}

/** A unit's life on a timeline from 0 to `longest`: a cross where it failed, an arrow where it still ran. */
function Lane({
  ending: { time, start, status },
  longest,
  colour,
}: {
  ending: Ending;
  longest: number;
  colour: string;
}) {
  const at = (age: number) => `${(100 * age) / longest}%`;
  const hasFailed = status !== 'SUSPENDED';
  const line = { y1: 11, y2: 11, stroke: hasFailed ? colour : 'var(--faint)', strokeWidth: 2.5 };
  return (
    <svg className="gauge" aria-hidden>
      <line x1="0" x2="100%" y1="11" y2="11" stroke="var(--line)" />
      <line x1="0" x2={at(start ?? time)} {...line} opacity={hasFailed ? 1 : 0.6} />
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

/** A table's timeline, on one scale for all its rows. */
export function laneColumn<Row>(
  rows: readonly Row[],
  endingOf: (row: Row) => Ending | null,
  unit: string,
  colour: string,
): Column<Row> {
  const longest = roundValues([0, rows.reduce((most, row) => Math.max(most, endingOf(row)?.time ?? 0), 0)], 10).at(-1)!;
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
