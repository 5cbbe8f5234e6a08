import { splitPair } from '@motorlife/domain';
import { refusal } from '@motorlife/messages';
import { headersOf, type Column } from '../columns/column.ts';
import { answersTo, parseHeading } from '../headings/heading.ts';
import { LETTER } from '../headings/unit-in-header.ts';
import type { Layout } from '../rows/layout.ts';
import { roughQuantity } from '../values/numbers.ts';
import { ageUnit, findUnit, type Unit } from '../values/units.ts';

function unitInCells(cells: readonly string[]): Unit | undefined {
  const cell = cells.slice(0, 50).find((text) => roughQuantity(text)?.unit);
  return roughQuantity(cell ?? '')?.unit;
}

/** The names among which a letter is no unit. In `Winding (U)`, `Winding (V)` and `Winding (W)`, the U shows that. */
function labelledStems(names: readonly string[]): Set<string> {
  const isLabel = ([, inBrackets, afterSlash]: RegExpExecArray) => !findUnit(inBrackets ?? afterSlash!);
  const labelled = names.filter((name) => [...name.matchAll(LETTER)].some(isLabel));
  return new Set(labelled.map((name) => name.replace(LETTER, '')));
}

/**
 * Gives each column its heading, its unit and its first cells. A header that comes again is numbered: `Temp #2`.
 * @param unitSettings the values of `--unit`
 */
export function describeColumns(
  file: string,
  { names, units, sample }: Pick<Layout, 'names' | 'units' | 'sample'>,
  unitSettings: readonly string[],
): Column[] {
  const overrides = unitSettings.map(splitPair);
  const timesSeen = new Map<string, number>();
  const stems = labelledStems(names);
  const columns = names.map((name, index): Column => {
    const lettersAreLabels = stems.has(name.replace(LETTER, '')) || findUnit(units[index] ?? '') !== undefined;
    const heading = parseHeading(name || `column ${index + 1}`, lettersAreLabels);
    const repeat = (timesSeen.get(heading.header) ?? 0) + 1;
    timesSeen.set(heading.header, repeat);
    const cells = sample.map((row) => row.cells[index] ?? '');
    const override = overrides.findLast(({ key }) => answersTo(heading, key))?.value;
    const inUnitsRow = units[index]?.replace(/^[[(](.*)[\])]$/, '$1').replace(/^-$/, '') || undefined;
    const unitText = override ?? heading.unitText ?? inUnitsRow;
    const knownUnit = unitText === undefined ? unitInCells(cells) : findUnit(unitText);
    const unit = knownUnit ?? (override === undefined ? undefined : ageUnit(override));
    const header = repeat > 1 ? `${heading.header} #${repeat}` : heading.header;
    return { ...heading, header, unitText, unit, index, named: name !== '', cells };
  });
  const unmatched = overrides.find(({ key }) => !columns.some((column) => answersTo(column, key)));
  if (unmatched) throw refusal('column_not_found', { file, name: unmatched.key, columns: headersOf(columns) });
  return columns;
}
