import { parseSettings, readingOf, splitPair, type ReadingSettings } from '@motorlife/domain';
import { canonical } from '@motorlife/evidence';

type ReadingKey = keyof ReadingSettings;

/** These say how a file is written, and not what it means. The same rows may be saved again with others. */
export const FORMAT_KEYS: readonly ReadingKey[] = ['kind', 'encoding', 'decimal', 'date_order', 'sheet'];
const PAIR_KEYS = ['column', 'unit', 'where'] as const;

/** With every default, also for what another release stored. */
export const completed = (reading: Partial<ReadingSettings>): ReadingSettings =>
  readingOf(parseSettings({ ...reading }));

const valueOf = (reading: ReadingSettings, key: ReadingKey): string => canonical([[reading[key] ?? []].flat().sort()]);

export function differingKeys(first: ReadingSettings, second: ReadingSettings): ReadingKey[] {
  const keys = new Set([...Object.keys(first), ...Object.keys(second)] as ReadingKey[]);
  return [...keys].filter((key) => valueOf(first, key) !== valueOf(second, key));
}

/** Each setting as a config file has it, such as `column: time=Hours`. One that is not set shows a dash. */
export const describe = (reading: ReadingSettings, keys: readonly ReadingKey[]): string[] =>
  keys.map((key) => `${key}: ${[reading[key] ?? []].flat().join(', ') || '–'}`);

/** The earlier settings, with those that are given now laid over them. Of a list, only the items given now change. */
export function overlaid(
  earlier: ReadingSettings,
  now: ReadingSettings,
  given: readonly ReadingKey[],
): ReadingSettings {
  const namesMotor = given.includes('motor') || given.includes('motor_pattern');
  const merged = {
    ...earlier,
    ...(namesMotor && { motor: undefined, motor_pattern: undefined }),
    ...Object.fromEntries(given.map((key) => [key, now[key]])),
  };
  for (const key of PAIR_KEYS) {
    const pairs = now[key].map(splitPair);
    const isOverruled = ({ key: name, value }: ReturnType<typeof splitPair>) =>
      pairs.some((pair) => pair.key === name || (key === 'column' && value !== '' && pair.value === value));
    merged[key] = [...earlier[key].filter((pair) => !isOverruled(splitPair(pair))), ...now[key]];
  }
  // A status that is given one meaning loses the other.
  const wordsOf = (words: string | readonly string[] | undefined) => [words ?? []].flat();
  const without = (words: readonly string[], taken: readonly string[]) =>
    words.filter((word) => !taken.some((other) => other.toLowerCase() === word.toLowerCase()));
  if (!given.includes('failed_value') && given.includes('suspended_value')) {
    const failed = without(wordsOf(earlier.failed_value), wordsOf(now.suspended_value));
    merged.failed_value = failed.length > 1 ? failed : failed[0];
  }
  if (!given.includes('suspended_value') && given.includes('failed_value')) {
    const suspended = without(wordsOf(earlier.suspended_value), wordsOf(now.failed_value));
    merged.suspended_value = suspended.length > 0 ? suspended : undefined;
  }
  return merged;
}

/** Whether the settings have a pattern that finds no motor in this name, as when a file is chosen without its folder. */
export const missesName = ({ motor_pattern: pattern }: ReadingSettings, name: string): boolean =>
  pattern !== undefined && !new RegExp(pattern.normalize('NFC')).exec(name)?.[1];
