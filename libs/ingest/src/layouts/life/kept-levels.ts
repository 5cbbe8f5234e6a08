// A server keeps a table's rows before any stress is named, with the cells that had no role as their attributes.
import {
  convertLevel,
  valueIn,
  type ColumnUse,
  type Level,
  type LifeRecord,
  type StressColumn,
} from '@motorlife/domain';
import { refusal, tidy, type Message } from '@motorlife/messages';
import { headersOf, type Column, type Headed, type Table } from '../../columns/column.ts';
import { HOTTEST, numberLevelReader } from '../../columns/level-reader.ts';
import { isMissing } from '../../columns/number-reader.ts';
import { columnsOfStress, isTemperatureRole, stressIn, type FoundStress } from '../../columns/stress-columns.ts';
import { describeColumns } from '../../tables/describe-columns.ts';
import { parseQuantity } from '../../values/numbers.ts';
import { cleanName, excerpt } from '../../values/text.ts';

type KeptRow = Pick<LifeRecord, 'attributes' | 'temperature' | 'line'>;

/** One of a table's columns as a stress. */
export interface KeptColumn {
  readonly unit: string | null;
  /** Whether it is the table's test temperature. */
  readonly isTemperature: boolean;
  /** Undefined where the row has none. */
  levelOf(row: KeptRow): Level | undefined;
}

function temperatureColumn({ file, columns }: Table, stress: FoundStress): KeptColumn {
  const { takes, unit, column } = stress;
  const otherHeaders = new Set(columns.filter((other) => other !== column).map(({ header }) => header));
  // Only a correction can have added such an attribute, and it was meant to change the level.
  const isRival = (name: string) => !otherHeaders.has(name) && (name === column.header || namesAttribute(stress, name));

  function levelOf({ temperature, attributes, line }: KeptRow): Level | undefined {
    const rival = Object.keys(attributes ?? {}).find(isRival);
    if (rival !== undefined) throw refusal('temperature_as_attribute', { file, line: line ?? 0, name: rival });
    if (temperature === null) return undefined;
    if (takes === 'temperature' && temperature > HOTTEST) {
      const place = { file, line: line ?? 0, column: column.header, value: `${tidy(temperature)} °C` };
      throw refusal('level_too_hot', { ...place, limit: HOTTEST });
    }
    return takes === 'names' ? String(temperature) : tidy(convertLevel(temperature, '°C', unit ?? '°C'));
  }
  return { unit, isTemperature: true, levelOf };
}

async function attributeColumn(table: Table, found: FoundStress, warnings: Message[]): Promise<KeptColumn> {
  const readAmount = found.takes === 'names' ? undefined : await numberLevelReader(table, found, warnings);
  function levelOf({ attributes, line }: KeptRow): Level | undefined {
    const cell = valueIn(attributes, found.column.header) ?? '';
    if (readAmount === undefined) return cell.trim() || undefined;
    if (isMissing(cell)) return undefined;
    return readAmount({ line: line ?? 0, cells: table.columns.map(({ header }) => valueIn(attributes, header) ?? '') });
  }
  return { unit: found.unit, isTemperature: false, levelOf };
}

/**
 * Reads a stress from a table's kept rows by the rules of its file, as if it had been named when the file was read.
 * Undefined if the table has no such column.
 * @param uses the roles that its columns were given then
 */
export async function keptColumn(
  table: Table,
  uses: readonly ColumnUse[],
  stress: StressColumn,
  warnings: Message[],
): Promise<KeptColumn | undefined> {
  const { file } = table;
  const roleOf = (column: Column) =>
    uses.find(({ header, role }) => header === column.header && role !== 'stress')?.role;
  const found = columnsOfStress(table, stress);
  const byRole = table.columns.find((column) => isTemperatureRole(stress.name) && roleOf(column) === 'temperature');
  const column = found.length === 1 ? found[0] : byRole;
  if (column === undefined) {
    if (found.length === 0) return undefined;
    throw refusal('ambiguous_name', { file, name: stress.name, columns: headersOf(found) });
  }
  const role = roleOf(column);
  if (role === 'temperature') return temperatureColumn(table, stressIn(table, stress, column));
  if (role !== undefined) throw refusal('stress_has_role', { file, column: column.header, role });
  return attributeColumn(table, stressIn(table, stress, column), warnings);
}

const asColumns = (names: readonly string[]): Headed => ({
  columns: describeColumns('', { names, units: [], sample: [] }, []),
});

/** Whether a stress could mean the attribute of this name. */
export const namesAttribute = (stress: StressColumn, name: string): boolean =>
  columnsOfStress(asColumns([name]), stress).length > 0;

/** Reads a stress from attributes that a person typed. Their names match as headers do, and may name the unit. */
export function attributeReader(stress: StressColumn) {
  const byNames = new Map<string, FoundStress | undefined>();

  function findAmong(names: readonly string[], owner: string): FoundStress | undefined {
    const headed = asColumns(names);
    const found = columnsOfStress(headed, stress);
    if (found.length > 1)
      throw refusal('ambiguous_name', { file: owner, name: stress.name, columns: headersOf(found) });
    return found[0] && stressIn(headed, stress, found[0]);
  }

  return (attributes: LifeRecord['attributes'], owner: string): { level: Level; unit: string | null } | undefined => {
    const names = Object.keys(attributes ?? {});
    const key = JSON.stringify(names);
    if (!byNames.has(key)) byNames.set(key, findAmong(names, owner));
    const found = byNames.get(key);
    if (found === undefined) return undefined;
    const name = names[found.column.index]!;
    const text = cleanName(attributes![name]!).trim();
    if (stress.takes === 'names') return text === '' ? undefined : { level: text, unit: null };
    if (isMissing(text)) return undefined;
    // 1,500 is left unread, since nothing shows what its comma means.
    const quantity = parseQuantity(text, text.includes(',') ? null : '.');
    const from = quantity?.unit?.symbol ?? found.writtenIn;
    const unit = found.unit ?? from;
    const level = unit === null || from === unit ? quantity?.value : convertLevel(quantity?.value ?? NaN, from!, unit);
    if (level !== undefined && Number.isFinite(level)) return { level, unit };
    throw refusal('attribute_not_a_number', { owner, name, value: excerpt(text), unit: found.unit });
  };
}
