import { SECONDS_IN } from '../records/durations.ts';

export type Dimension =
  | 'duration'
  /** A measure of age that does not convert to hours. Calendar months are not operating hours. */
  | 'usage'
  | 'temperature'
  | 'acceleration'
  | 'current'
  | 'ratio'
  | 'force'
  | 'torque'
  | 'rotation'
  | 'velocity'
  | 'length'
  | 'voltage'
  | 'field'
  | 'power'
  | 'pressure'
  | 'frequency'
  /** Known as a unit, and converts to no other. */
  | 'other';

/** `value × scale + offset` is in the base unit of the dimension, such as s, °C, g, A or a fraction. */
export interface Unit {
  readonly symbol: string;
  readonly dimension: Dimension;
  readonly scale: number;
  readonly offset: number;
}

const STANDARD_GRAVITY = 9.80665;

/** Each row: the symbol and its other spellings, then scale and offset. */
const TABLE: Readonly<Record<Dimension, readonly (readonly [string, number?, number?])[]>> = {
  duration: [
    ['ns', SECONDS_IN.ns],
    ['μs us usec', SECONDS_IN.μs],
    ['ms msec millisecond milliseconds', SECONDS_IN.ms],
    ['s sec secs second seconds sek sekunden 초 秒'],
    ['min mins minute minutes minuten 분 分', SECONDS_IN.min],
    ['h hr hrs hour hours std stunden 시간 時間 小时', SECONDS_IN.h],
    ['days d day tage tagen 일 일수 日数', SECONDS_IN.days],
  ],
  usage: [
    ['cycles cycle cyc zyklen 사이클 싸이클 회 サイクル 回'],
    ['kilocycles kilocycle kcycles kcycle kcyc 천사이클'],
    ['megacycles mcycles'],
    ['km kilometer kilometers kilometre kilometres 킬로미터'],
    ['miles mi mile 마일'],
    ['revolutions rev revs'],
    ['weeks week wk wochen 주'],
    ['months month monate 개월'],
    ['years year yr yrs jahre 년'],
  ],
  temperature: [
    ['°C c degc deg.c ºc oc celsius degreec degreesc degcelsius gradc centigrade 섭씨'],
    ['K kelvin °k degk', 1, -273.15],
    ['°F f degf deg.f ºf fahrenheit degreef degreesf 화씨', 5 / 9, -160 / 9],
  ],
  acceleration: [
    ['g grms gpk gpeak gs'],
    ['mg', 1e-3],
    ['m/s² m/s2 m/s^2 m/s/s m/sec2 m/sec^2 ms-2 ms^-2 ms2 mps2 m/s2rms', 1 / STANDARD_GRAVITY],
    ['mm/s² mm/s2 mm/s^2', 1e-3 / STANDARD_GRAVITY],
  ],
  current: [['A amp amps ampere amperes arms aac'], ['mA', 1e-3], ['kA', 1e3]],
  ratio: [['% pct percent perc 퍼센트', 0.01], ['fraction ratio pu p.u.']],
  force: [['N newtons'], ['kN', 1e3], ['kgf', STANDARD_GRAVITY], ['lbf', 4.4482216152605]],
  torque: [['Nm n·m n.m n-m n*m n⋅m'], ['kNm kn·m', 1e3], ['kgf·m kgfm kgf.m', STANDARD_GRAVITY]],
  rotation: [['rpm r/min u/min 1/min'], ['krpm', 1e3], ['rad/s', 30 / Math.PI]],
  velocity: [
    ['m/s'],
    ['mm/s mm/sec', 1e-3],
    ['in/s in/sec ips', 0.0254],
    ['km/h kmh kph km/hr', 1 / 3.6],
    ['mph mi/h', 0.44704],
  ],
  length: [['mm'], ['μm um', 1e-3], ['mil mils', 0.0254]],
  voltage: [['V vdc vrms'], ['mV', 1e-3], ['kV', 1e3]],
  field: [['kV/mm v/μm v/um'], ['V/mm', 1e-3]],
  power: [['W'], ['kW', 1e3]],
  pressure: [['Pa'], ['kPa', 1e3], ['MPa', 1e6], ['bar', 1e5]],
  frequency: [['Hz'], ['kHz', 1e3]],
  other: 'rad/s2 adc ml l/min ω ohm mohm db'.split(' ').map((symbol) => [symbol] as const),
};

/** Where a keyboard or a code page has no degree sign, people and recorders put another small ring. */
export const withDegreeSigns = (text: string): string => text.replace(/[ﾟ゜˚ᵒ∘⁰](?=\s?[CFＣＦ]\b|[ＣＦ])/gi, '°');

const spelling = (text: string): string => withDegreeSigns(text).normalize('NFKC').toLowerCase().replace(/[\s_]/g, '');

const UNITS = new Map(
  (Object.keys(TABLE) as Dimension[]).flatMap((dimension) =>
    TABLE[dimension].flatMap(([spellings, scale = 1, offset = 0]) => {
      const unit: Unit = { symbol: spellings.split(' ')[0]!, dimension, scale, offset };
      return spellings.split(' ').map((text) => [spelling(text), unit] as const);
    }),
  ),
);

/** The unit that `text` spells, with or without brackets. */
export function unitSpelt(text: string): Unit | undefined {
  return UNITS.get(spelling(text).replace(/^[[(](.*)[\])]$/, '$1'));
}

export const isAge = ({ dimension }: Unit): boolean => dimension === 'duration' || dimension === 'usage';

/** `value` in another unit, or NaN if the two do not convert. */
export function convertUnit(value: number, from: Unit, to: Unit): number {
  if (from.symbol === to.symbol) return value;
  if (from.dimension !== to.dimension || from.dimension === 'usage' || from.dimension === 'other') return NaN;
  return Number(((value * from.scale + from.offset - to.offset) / to.scale).toPrecision(14));
}
