import { isValue } from '../values/is-value.ts';
import { statusWord } from '../values/statuses.ts';
import { isComment, isUnitsRow } from './row-kinds.ts';

/** A merged cell is saved as its text followed by blanks. This gives each column the text above it. */
function spread(upper: readonly string[], lower: readonly string[]): string[] {
  let last = '';
  return Array.from(
    { length: Math.max(upper.length, lower.length) },
    (_, at) => (last = upper[at] || (lower[at] ? last : '')),
  );
}

/** Whether the row under a header holds the second halves of its names: `U, V, W` under one `Winding`. */
export function isSubHeader(names: readonly string[], cells: readonly string[], below: readonly string[]): boolean {
  const filled = cells.filter((cell) => cell !== '');
  if (filled.length < 2 || isComment(cells, Infinity) || !below.some(isValue)) return false;
  if (
    cells.some(
      (cell, at) => (isValue(cell) && !/^\d\d?$/.test(cell)) || (statusWord(cell) && statusWord(below[at] ?? '')),
    )
  )
    return false;
  const underMergedCell = cells.some((cell, at) => cell !== '' && at > 0 && !names[at] && isValue(below[at] ?? ''));
  // A data row has no gap under a name that the next row has a value for, and at the same time words above values.
  const gap = names.some((name, at) => name !== '' && !cells[at] && isValue(below[at] ?? ''));
  const words = cells.filter((cell, at) => /\p{L}/u.test(cell) && isValue(below[at] ?? '')).length;
  return gap && (underMergedCell || (words >= 2 && !isUnitsRow(cells, below)));
}

export function joinNames(upper: readonly string[], lower: readonly string[]): string[] {
  return spread(upper, lower).map((name, at) => `${name} ${lower[at] ?? ''}`.trim());
}

/** Names that say too little alone, such as a second `Temp` or a bare `U`, take the group's name from the row above. */
export function withGroups(groups: readonly string[], names: readonly string[]): readonly string[] {
  const vague = (name: string) =>
    /^([A-Za-z]|[UVW]상)( ?[[(].*)?$/.test(name) || names.indexOf(name) !== names.lastIndexOf(name);
  if (groups.some(isValue) || !groups.slice(1).some(Boolean) || groups.length < names.length - 2) return names;
  const above = spread(groups, names);
  return names.map((name, at) => (name !== '' && at > 0 && vague(name) ? `${above[at]} ${name}`.trim() : name));
}
