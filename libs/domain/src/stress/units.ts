/** A unit's symbol and other spellings, and how its values become those of the first unit of its dimension. */
type Row = readonly [spellings: string, scale?: number, offset?: number];

const DIMENSIONS: readonly (readonly Row[])[] = [
  [['°C c degc ℃'], ['K kelvin', 1, -273.15], ['°F f degf ℉', 5 / 9, -160 / 9]],
  [['N'], ['kN', 1e3], ['kgf', 9.80665], ['lbf', 4.4482216152605]],
  [['Nm n·m'], ['kNm', 1e3]],
  [['rpm r/min 1/min'], ['rad/s', 30 / Math.PI]],
  [['V'], ['mV', 1e-3], ['kV', 1e3]],
  [['A'], ['mA', 1e-3], ['kA', 1e3]],
  [['W'], ['kW', 1e3]],
  [['Pa'], ['kPa', 1e3], ['MPa', 1e6], ['bar', 1e5]],
  [['Hz'], ['kHz', 1e3]],
];

const UNITS = new Map(
  DIMENSIONS.flatMap((rows, dimension) =>
    rows.flatMap(([spellings, scale = 1, offset = 0]) => {
      const unit = { symbol: spellings.split(' ')[0]!, dimension, scale, offset };
      return spellings.split(' ').map((spelling) => [spelling.toLowerCase(), unit] as const);
    }),
  ),
);

const keyOf = (unit: string): string => unit.replace(/\s/g, '').toLowerCase();

/** A level of a stress in another unit, or NaN if the two do not convert. */
export function convertLevel(level: number, from: string, to: string): number {
  if (keyOf(from) === keyOf(to)) return level;
  const source = UNITS.get(keyOf(from));
  const target = UNITS.get(keyOf(to));
  if (source === undefined || source.dimension !== target?.dimension) return NaN;
  return Number(((level * source.scale + source.offset - target.offset) / target.scale).toPrecision(14));
}

/** The unit with which a column's name ends, as `load_kn` and `Load (kN)` do. Null if it names none. */
export function unitInName(column: string): string | null {
  const ending = /[\s_([]([^\s_()[\]]+)[)\]]?$/.exec(column.trim())?.[1];
  return ending === undefined ? null : (UNITS.get(keyOf(ending))?.symbol ?? null);
}
