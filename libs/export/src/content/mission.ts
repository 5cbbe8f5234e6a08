import {
  equivalentIn,
  equivalentsOf,
  readTarget,
  summaryOf,
  targetsOf,
  type AnalysisResult,
  type TargetResult,
} from '@motorlife/domain';
import type { Language } from '@motorlife/messages';
import { carriageLabels } from '@motorlife/messages/labels';
import type { Voice } from './voice.ts';

/** The name of a result's mission, with the conditions in service as they were given. */
export function missionName(result: AnalysisResult): string {
  const { use = [] } = result.provenance.settings;
  return [summaryOf(result).conditions.mission?.name ?? [], use].flat().join(', ');
}

/** Such as `in the mission "city.csv"` or `at load_kn = 4`. Null where the lives are those of the test. */
export function missionPhrase(result: AnalysisResult, language: Language): string | null {
  const words = carriageLabels[language];
  const { mission } = summaryOf(result).conditions;
  if (mission === null) return null;
  const levels = (result.provenance.settings.use ?? [])
    .map((pair) => pair.replace(/\s*=\s*/, '\u00a0=\u00a0'))
    .join(', ');
  if (mission.name === null) return words.atLevels(levels);
  // `use` may add a level that the mission lacks.
  return words.inMission(mission.name) + (levels === '' ? '' : ` (${levels})`);
}

/** The voice that gives a target in the unit in which it was set, such as years where the other lives are in km. */
export function voiceForTarget(judged: TargetResult, result: AnalysisResult, voice: Voice): Voice {
  const { percent, life } = judged;
  const {
    conditions: { mission },
    targets,
  } = summaryOf(result);
  if (mission === null) return voice;
  const { settings } = result.provenance;
  const pace = { kmPerHour: mission.km_per_hour, hoursPerYear: mission.hours_per_year };
  const all = targetsOf(settings).map((text) => readTarget(text)!);
  // Two targets may be one life in two units.
  const own = all.length === targets.length ? all[targets.indexOf(judged)] : undefined;
  const given = own ? [own] : all;
  const equivalents = equivalentsOf(result.time_unit, settings.equivalent, pace);
  const [equivalent] = given.flatMap((target) => {
    const inUnit = equivalentIn(target.unit ?? '', equivalents);
    const isJudged = inUnit && target.percent === percent && Math.abs(target.life / inUnit.factor / life - 1) < 1e-9;
    return isJudged ? [inUnit] : [];
  });
  return equivalent ? voice.with({ equivalent }) : voice;
}
