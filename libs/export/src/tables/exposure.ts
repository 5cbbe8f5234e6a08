import type { LabelledSet } from '@motorlife/analysis';
import { valueIn, type Exposure, type Levels } from '@motorlife/domain';
import { levelColumns } from './level-columns.ts';
import type { Cell, DataTable } from './table.ts';

const COLUMNS = ['motor', 'stresses', 'hours', 'cycle_range', 'cycles'];

/** A smaller share of a motor's hours is the rounding of their sum. */
const LEAST_UNREAD = 1e-9;

interface ExposureRow {
  /** The columns that were gathered together. The hours of one motor and one such set add up to its age. */
  readonly stresses: string;
  readonly amounts: readonly [hours: Cell, range: Cell, cycles: Cell];
  readonly levels?: Levels;
}

function* rowsOf({ hours, byLevel, cycles }: Exposure): Generator<ExposureRow> {
  for (const { columns, spells } of byLevel) {
    const stresses = columns.join(' + ');
    for (const spell of spells) yield { stresses, amounts: [spell.hours, null, null], levels: spell.levels };
    const unread = spells.reduce((left, spell) => left - spell.hours, hours);
    if (unread > LEAST_UNREAD * hours) yield { stresses, amounts: [unread, null, null] };
  }
  for (const [stresses, counted] of Object.entries(cycles)) {
    for (const { range, count } of counted) yield { stresses, amounts: [null, range, count] };
  }
}

/** Each logged motor's hours at each level, and its cycles of each range. Hours with no reading have no levels. */
export function exposureTable(sets: readonly LabelledSet[]): DataTable {
  const motors = sets.flatMap(({ label, set }) =>
    set.records.flatMap(({ motor, logged }) => (logged?.exposure ? [{ label, motor, exposure: logged.exposure }] : [])),
  );
  const stresses = new Set(motors.flatMap(({ exposure }) => exposure.byLevel.flatMap(({ columns }) => columns)));
  const ofLevels = levelColumns([...stresses], sets[0]!.set.levelUnits, [...COLUMNS, 'design']);
  const hasDesigns = sets.length > 1;
  return {
    columns: [...COLUMNS, ...ofLevels.map(({ header }) => header), ...(hasDesigns ? ['design'] : [])],
    *rows() {
      for (const { label, motor, exposure } of motors) {
        for (const { stresses, amounts, levels } of rowsOf(exposure)) {
          const levelCells = ofLevels.map(({ stress, cellOf }) => cellOf(valueIn(levels, stress)));
          yield [motor, stresses, ...amounts, ...levelCells, ...(hasDesigns ? [label] : [])];
        }
      }
    },
  };
}
