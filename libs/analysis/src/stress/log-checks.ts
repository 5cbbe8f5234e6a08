import { message, type Message } from '@motorlife/messages';
import { damageShares } from '@motorlife/weibull';
import type { CarriedFit } from './carried-fit.ts';
import { hoursIn, levelColumnsOf, MOST_UNREAD_SHARE, tallyFor, unreadHours } from './course.ts';
import { dutyOf } from './model.ts';
import { estimatedAmong } from './terms.ts';
import { failedByReading, type Test } from './tests.ts';

/** Spikes take no more of the time than this, do at least this share of the damage, and so many times faster than all else. */
const SPIKES = { time: 0.005, damage: 1 / 3, leap: 20 };

/**
 * Whether a few readings that stand far above all others carry a motor's exposure. A sensor's glitch does that, and
 * would earn years of service. The peaks of a driving cycle do not, since the levels below them are there too.
 */
function restsOnSpikes({ course }: Test, { fitted, terms }: CarriedFit): boolean {
  const hours = hoursIn(course.spells);
  const shares = damageShares(fitted, dutyOf(course, terms));
  const spells = course.spells.map((spell, index) => ({ time: spell.hours / hours, damage: shares[index]! }));
  const fastestFirst = spells.filter(({ damage }) => damage > 0).sort((a, b) => b.damage / b.time - a.damage / a.time);
  let time = 0;
  let damage = 0;
  for (const [index, spell] of fastestFirst.entries()) {
    time += spell.time;
    damage += spell.damage;
    if (time > SPIKES.time) return false;
    const next = fastestFirst[index + 1];
    const isApart = next === undefined || spell.damage / spell.time > (SPIKES.leap * next.damage) / next.time;
    if (isApart && damage > SPIKES.damage) return true;
  }
  return false;
}

/** Warns where the logs tell less of the stresses than the fit takes them to. */
export function logWarnings(fit: CarriedFit): Message[] {
  const { setup, terms } = fit;
  const { tests, stresses, mission } = setup;
  const columns = levelColumnsOf(stresses);
  const logged = tests.flatMap(({ log, records: [record] }) => (log ? { ...log, record: record! } : []));
  const names = logged
    .filter((log) => log.unreadHours > MOST_UNREAD_SHARE * log.hours)
    .map(({ record }) => record.motor!);
  if (mission && unreadHours(mission, tallyFor(mission, columns)) > MOST_UNREAD_SHARE * mission.hours)
    names.push(mission.origin.name);
  const warnings: Message[] = names.length === 0 ? [] : [message('stress_unread', { columns, names })];
  for (const { stress } of estimatedAmong(terms)) {
    const motors = logged.filter(({ record }) => failedByReading(record, stress)).map(({ record }) => record.motor!);
    if (motors.length > 0) warnings.push(message('stress_is_symptom', { column: stress.column, motors }));
  }
  const spiked = tests
    .filter((test) => test.log !== null && restsOnSpikes(test, fit))
    .map(({ records }) => records[0]!.motor!);
  if (spiked.length > 0) warnings.push(message('exposure_from_spikes', { columns, motors: spiked }));
  return warnings;
}
