import {
  CONDITION_CHOICES,
  CONDITION_TYPES,
  conditionsOf,
  isFromLogs,
  type ConditionType,
  type LifeRecord,
  type RecordSet,
  type Settings,
} from '@motorlife/domain';
import { LANGUAGES, message, refusal, type Message } from '@motorlife/messages';
import { modeOf, UNSPECIFIED_MODE } from './mode-records.ts';

const MOST_LISTED = 50;

const hasLogs = (sets: readonly RecordSet[]): boolean => sets.some(isFromLogs);

const folded = (name: string): string =>
  name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s_-]+/g, '');

/** `Bearing wear` and `bearing_wear` are one mode. */
export const isSameMode = (first: string, second: string): boolean => folded(first) === folded(second);

/** Whether a failure under another name may yet be of `mode`, because that name is unspecified or joins several. */
export const mayBeOfMode = (name: string, mode: string): boolean =>
  name !== mode && (name === UNSPECIFIED_MODE || name.split('+').some((joined) => isSameMode(joined, mode)));

/** The modes of the failures, in order of first appearance. */
export function modesIn(records: readonly LifeRecord[]): string[] {
  const modes = new Set<string>();
  for (const record of records) if (record.status !== 'suspended') modes.add(modeOf(record));
  return [...modes];
}

/** Maps each spelling of a mode to the one that appears first. */
function spellingsIn(records: readonly LifeRecord[]): Map<string, string> {
  const firstByFold = new Map<string, string>();
  const spellings = new Map<string, string>();
  for (const record of records) {
    const name = modeOf(record);
    if (record.status === 'suspended' || spellings.has(name)) continue;
    const first = firstByFold.get(folded(name)) ?? name;
    firstByFold.set(folded(name), first);
    spellings.set(name, first);
  }
  return spellings;
}

/** The condition type that has this label, or else the name itself. A log's modes are types, but users see labels. */
function typeLabelled(name: string): string {
  const isCalled = (type: ConditionType) =>
    isSameMode(type, name) || LANGUAGES.some((language) => isSameMode(CONDITION_CHOICES[type].label[language], name));
  return CONDITION_TYPES.find(isCalled) ?? name;
}

export const typesLabelled = (mode: string): string => mode.split('+').map(typeLabelled).join('+');

/** Whether two names that people typed are one mode, by its spelling or by its label. */
export const namesOneMode = (first: string, second: string): boolean =>
  isSameMode(typesLabelled(first), typesLabelled(second));

/** The sets with one spelling for each mode, and the settings with `mode` in that spelling. */
export function spelledAlike(
  sets: readonly RecordSet[],
  settings: Settings,
): { sets: RecordSet[]; settings: Settings } {
  if (sets.some(({ hasExactModes }) => hasExactModes)) return { sets: [...sets], settings };
  const spellings = spellingsIn(sets.length === 1 ? sets[0]!.records : sets.flatMap(({ records }) => records));
  const isMixed = [...spellings].some(([name, first]) => name !== first);
  const respelled = (record: LifeRecord): LifeRecord =>
    record.mode === null ? record : { ...record, mode: spellings.get(record.mode) ?? record.mode };
  const alike = sets.map((set) => (isMixed ? { ...set, records: set.records.map(respelled) } : set));
  if (settings.mode === undefined) return { sets: alike, settings };

  const known = (name: string) => [...spellings.values()].find((mode) => isSameMode(mode, name));
  const type = typesLabelled(settings.mode);
  const mode = known(settings.mode) ?? known(type) ?? (hasLogs(sets) ? type : settings.mode);
  return { sets: alike, settings: { ...settings, mode } };
}

/** Whether a mode is a condition for which the logs were not judged, so that no failure by it could be found. */
export const isNotJudged = (sets: readonly RecordSet[], mode: string, { failure_criteria }: Settings): boolean =>
  hasLogs(sets) &&
  CONDITION_TYPES.some((type) => type === mode) &&
  !conditionsOf(failure_criteria).some(({ type }) => type === mode);

/**
 * Checks the setting `mode`. A mode that no failure has is refused, since it is most likely misspelt. With a known
 * shape it may just not have struck yet, so it is allowed. A warning then bars its targets if other failures name their
 * modes, or if the logs were not judged for it.
 */
export function checkMode(sets: readonly RecordSet[], settings: Settings): Message[] {
  const { mode, shape, shape_range, distribution } = settings;
  if (mode === undefined) return [];
  const modes = [...new Set(sets.flatMap(({ records }) => modesIn(records)))];
  const unclear = modes.filter((name) => mayBeOfMode(name, mode));
  const warnings = unclear.length === 0 ? [] : [message('modes_counted_apart', { mode, modes: unclear })];
  if (modes.includes(mode)) return warnings;

  const listed = modes.slice(0, MOST_LISTED);
  if (shape === undefined && shape_range === undefined && distribution !== 'exponential')
    throw refusal('unknown_mode', { mode, modes: listed });
  const areOthersNamed = modes.some((name) => name !== UNSPECIFIED_MODE);
  if (isNotJudged(sets, mode, settings)) return [message('mode_not_judged', { mode }), ...warnings];
  return areOthersNamed ? [message('mode_never_failed', { mode, modes: listed }), ...warnings] : warnings;
}
