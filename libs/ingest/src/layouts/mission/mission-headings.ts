import { unitInName } from '@motorlife/domain';
import { parseHeading, type Heading } from '../../headings/heading.ts';
import { wholeMatchers } from '../../headings/vocabulary.ts';
import { fold } from '../../values/text.ts';
import { findUnit, type Unit } from '../../values/units.ts';

const OF_TIME =
  '(time|hours|operating(time|hours)?|usage|duty|zeit|(운전|사용|가동|주행|작동)?시간|운전|사용|가동|時間)';
const SHARE =
  '(shares?|fraction|percent(age)?|pct|proportion|portion|occupancy|anteil|비율|비중|점유율|분율|백분율|割合|比率)';
const DISTANCE = '(distance|mileage|km|strecken?|(주행)?거리|(走行)?距離)';
const IN_USE = '(operating|operation|running|run|service|driving|drive|usage|total|운전|사용|가동|주행|작동|運転)';

/** Whole headers, without their period and their unit. */
const NAMES = wholeMatchers({
  share: `${OF_TIME}?${SHARE}(of(the)?${OF_TIME})?(pct|percent)? ${OF_TIME}ratio 사용률 빈도율`,
  distanceShare: `${DISTANCE}${SHARE}(pct|percent)? ${SHARE}(of(the)?)?${DISTANCE}(pct|percent)?`,
  distanceShareIfPercent: `(of)?${DISTANCE}`,
  /** Under a percent sign, these are shares. */
  shareIfPercent: `(of)?${OF_TIME} duration frequency 빈도`,
  /** As often a log's clock as the hours of each condition. */
  time: `${IN_USE}?(hours?|hrs?|h|time|minutes|seconds|stunden|zeit|시간|時間)(s|sec|min|h|hrs?|hours)? betriebsstunden`,
  duration: '(duration|dwell(time)?|dauer|verweil(zeit|dauer)|(지속|체류|유지|소요)시간)(s|sec|min|h|hrs?|hours)?',
  distance: '(distance|mileage|strecke|laufleistung|(주행)?거리|(走行)?距離)?(km|miles|mi)?',
});

const YEARLY = /(\bper\b|\bpro\b|\/) ?(year|yr|y|a|annum|jahr|년|연|年)(?!\p{L})|annual|yearly|jährlich|연간|年間/iu;
const OTHER_PERIOD =
  /(?:\bper\b|\bpro\b|\/) ?(day|d|week|month|trip|cycle|일|주|월)(?!\p{L})|daily|weekly|monthly|일일|주간|월간/iu;

/** What a column of a mission's table says of how much each condition counts, or of how far it goes. */
export interface Measure {
  readonly kind: 'share' | 'time' | 'duration' | 'distance' | 'distance_share';
  /** Where the header names one. */
  readonly unit: Unit | undefined;
  /** `year`, the header's words for another period, or null. */
  readonly period: string | null;
}

export const isOfDistance = ({ kind }: Measure): boolean => kind === 'distance' || kind === 'distance_share';

/** @param stated the unit in the header, in a units row or in the cells */
export function measureOf({ header }: Pick<Heading, 'header'>, stated?: Unit): Measure | undefined {
  const text = header.replace(/(\p{Ll})(\p{Lu})|_/gu, '$1 $2');
  const periodText = (YEARLY.exec(text) ?? OTHER_PERIOD.exec(text))?.[0];
  const period = periodText === undefined ? null : YEARLY.test(text) ? 'year' : fold(periodText);
  const { bare, words, unitText } = parseHeading(periodText === undefined ? text : text.replace(periodText, ' '));
  // In `hours/year`, what looks like the unit is the period.
  const statedUnit = period === null || findUnit(unitText ?? '') ? (findUnit(unitText ?? '') ?? stated) : undefined;
  // 시간 alone means "time" as often as "hours", and either way hours are meant.
  const unit = statedUnit ?? findUnit(words.at(-1) ?? '');
  const isPercent = unit?.dimension === 'ratio' || text.includes('%');
  if (NAMES.distanceShare.test(bare) || (isPercent && NAMES.distanceShareIfPercent.test(bare))) {
    return { kind: 'distance_share', unit: undefined, period: null };
  }
  if (NAMES.share.test(bare) || (isPercent && (bare === '' || NAMES.shareIfPercent.test(bare)))) {
    return { kind: 'share', unit: undefined, period: null };
  }
  if (unit?.symbol === 'km' || unit?.symbol === 'miles') {
    return NAMES.distance.test(bare) ? { kind: 'distance', unit, period } : undefined;
  }
  if (unit !== undefined && unit.dimension !== 'duration') return undefined;
  if (NAMES.duration.test(bare)) return { kind: 'duration', unit, period };
  return NAMES.time.test(bare) ? { kind: period === null ? 'time' : 'duration', unit, period } : undefined;
}

const SPEED = /speed|velocity|geschwindigkeit|속도|차속|速度|車速/i;
const OTHER_SPEED = /max|min(imum)?\b|peak|top|limit|wind\b|air|fan|tip|surface|vib|최고|최대|최저|제한|풍속|진동/i;

/** The unit of a column that holds the vehicle's speed. */
export function speedUnitOf({ header, name }: Heading, stated: Unit | undefined): string | undefined {
  const unit = (findUnit(header) ?? findUnit(unitInName(header) ?? '') ?? stated)?.symbol;
  const isOfVehicle = unit === 'km/h' || unit === 'mph' || (unit === 'm/s' && SPEED.test(name));
  return isOfVehicle && !OTHER_SPEED.test(name.replaceAll('_', ' ')) ? unit : undefined;
}

const REPEATS =
  /^(counts?|(numberof)?(repeats?|repetitions?|occurrences?|trips|events)|anzahl|wiederholungen|(반복|발생)?횟수|반복수?)/;

/** Whether a column says how often each row comes, so that its hours may be those of one time. */
export const countsRepeats = ({ key }: Heading): boolean => REPEATS.test(key) && !/^count(ry|er)/.test(key);
