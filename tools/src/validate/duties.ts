// The true physics of the stress studies, and their mission. It shares no code with the analysis.
import { analyze } from '@motorlife/analysis';
import type { Duty, Levels, LifeRecord, Mission, Settings, Spell } from '@motorlife/domain';
import { OPTIONS, record, setOf } from './trials.ts';

/** How fast life is used up, in proportion. */
export type Rate = (levels: Levels) => number;

export const byHeat: Rate = ({ heat }) => Math.exp(-0.9 / (8.617333262e-5 * (Number(heat) + 273.15)));
export const byLoad: Rate = ({ load }) => Number(load) ** 3;
export const byHeatAndLoad: Rate = (levels) => byHeat(levels) * byLoad(levels);
export const byHeatAndGrease: Rate = (levels) => byHeat(levels) * (levels.grease === 'b' ? 0.5 : 1);

const sumOver = (spells: readonly Spell[], rate: Rate): number =>
  spells.reduce((sum, { hours, levels }) => sum + hours * rate(levels), 0);

const dutyOf = (spells: readonly Spell[]): Duty => ({
  hours: sumOver(spells, () => 1),
  byLevel: [{ columns: Object.keys(spells[0]!.levels), spells }],
  cycles: {},
});

const SERVICE: readonly Spell[] = [
  { hours: 0.6, levels: { heat: 110, load: 1.5, grease: 'b' } },
  { hours: 0.3, levels: { heat: 135, load: 2, grease: 'b' } },
  { hours: 0.1, levels: { heat: 155, load: 3, grease: 'b' } },
];

const MISSION: Mission = {
  ...dutyOf(SERVICE),
  origin: { name: 'mission.csv', sha256: '' },
  kind: 'table',
  units: {},
  kmPerHour: null,
  hoursPerYear: null,
};

/** The hours of the mission that one hour at these levels stands for. */
export const accelerationAt = (rate: Rate, levels: Levels): number => rate(levels) / sumOver(SERVICE, rate);

export const analyzeUnderMission = (records: LifeRecord[], settings: Settings) =>
  analyze({ ...setOf(records), mission: MISSION }, settings, OPTIONS);

/** A logged motor that goes through the spells until they end, or have used up `life` hours of the mission. */
export function loggedRecord(motor: string, life: number, spells: readonly Spell[], rate: Rate): LifeRecord {
  const passed: Spell[] = [];
  let left = life;
  for (const { hours, levels } of spells) {
    const acceleration = accelerationAt(rate, levels);
    passed.push({ hours: Math.min(hours, left / acceleration), levels });
    left -= hours * acceleration;
    if (left <= 0) break;
  }
  const exposure = { ...dutyOf(passed), last: passed.at(-1)!.levels };
  const logged = { hours: exposure.hours, worst: null, best: null, operatingTemperature: null, clock: null, exposure };
  return record(exposure.hours, left <= 0 ? 'failed' : 'suspended', { motor, logged });
}
