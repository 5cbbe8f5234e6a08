/** Groups the digits of a whole number. By hand, because the first use of `Intl` costs more than a whole fit. */
export function formatCount(value: number): string {
  return value.toFixed(0).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** A life: whole from 100, else three significant digits, in exponent form outside 0.001 to 1e9. */
export function formatLife(value: number): string {
  if (value === 0) return '0';
  const size = Math.abs(value);
  if (size < 0.001 || size >= 1e9) return value.toExponential(2);
  return Number(size.toPrecision(3)) >= 100 ? formatCount(value) : value.toPrecision(3);
}

export const lifeWithUnit = (life: number, unit: string | undefined): string =>
  unit ? `${formatLife(life)} ${unit}` : formatLife(life);

/** A level of a stress, to the digits that a sensor or a table gives. */
export function formatStress(level: number | string | undefined, unit?: string | null): string {
  if (typeof level !== 'number') return level ?? '';
  const digits = level.toLocaleString('en', { maximumSignificantDigits: Math.abs(level) < 1000 ? 4 : 5 });
  return unit ? `${digits}\u00a0${unit}` : digits;
}

/** The levels of a stress from one to another. */
export function formatStressSpan([lowest, highest]: readonly [number, number], unit?: string | null): string {
  const isWide = highest - lowest > 0.03 * Math.max(Math.abs(lowest), Math.abs(highest));
  const [low, high] = [lowest, highest].map((end) => (isWide ? Number(end.toPrecision(3)) : end));
  return formatStress(low) === formatStress(high)
    ? formatStress(high, unit)
    : `${formatStress(low)} – ${formatStress(high, unit)}`;
}

/** The first items of a list, and how many more there are. */
export function formatList(items: readonly string[], most = 12): string {
  const shown = items.slice(0, most).join(', ');
  return items.length > most ? `${shown}, … (+${formatCount(items.length - most)})` : shown;
}

/** The same for names that users gave, each in quotes. */
export const quoted = (names: readonly string[]): string => formatList(names.map((name) => `"${name}"`));

/** Without the noise of binary fractions: 0.3 for 0.1 + 0.2. */
export const tidy = (value: number): number => Number(value.toPrecision(12));

/** At most `length` code units from the start of a text. Half a surrogate pair is no text: PostgreSQL refuses it in JSON. */
export function startOf(text: string, length: number): string {
  return text.length <= length ? text : text.slice(0, length).replace(/[\ud800-\udbff]$/, '');
}

export const formatPValue = (p: number): string => (p < 0.001 ? 'p < 0.001' : `p = ${p.toFixed(3)}`);

/** "1 unit", "1,200 units". */
export const plural = (count: number, noun: string): string => `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`;

export function formatBytes(bytes: number): string {
  const power = Math.min(4, Math.floor(Math.log10(Math.max(1, bytes)) / 3));
  const amount = Number((bytes / 1000 ** power).toPrecision(3));
  return `${amount}\u00a0${['B', 'kB', 'MB', 'GB', 'TB'][power]}`;
}
