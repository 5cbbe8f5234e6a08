import { formatList, isCaution, word } from '@motorlife/messages';
import type { Code, Language, Message } from '@motorlife/messages';
import { cautionLabels } from '@motorlife/messages/labels';
import type { Block } from './blocks.ts';

/** Cautions that are raised for each motor, and are told once with the motors' names. */
const BY_MOTOR: Partial<Record<Code, 'unseen' | 'sensors_lost' | 'spikes'>> = {
  unjudged_time: 'unseen',
  not_judged_at_end: 'unseen',
  sensors_lost: 'sensors_lost',
  single_sample: 'spikes',
};

/** Cautions of one kind, in short where there is a short way to say it. */
function textsOf(kind: readonly Message[], language: Language): string[] {
  const words = cautionLabels[language];
  const first = kind[0]!;
  const topic = BY_MOTOR[first.code];
  if (topic !== undefined) {
    const motors = kind.flatMap(({ params }) => ('motor' in params ? [String(params.motor)] : []));
    return [words[topic](formatList([...new Set(motors)], 5))];
  }
  if (first.code === 'ended_early') return [words.ended_early(first.params.motors.length, first.params.suspensions)];
  if (first.code === 'modes_left_out') return [words.modes_left_out(formatList(first.params.modes))];
  const inShort: Partial<Record<Code, string>> = words.inShort;
  const short = inShort[first.code];
  if (short !== undefined) return [short];
  const { message } = word(first, language);
  return [kind.length === 1 ? message : `${message} ${words.more(kind.length - 1)}`];
}

/**
 * Every warning that may overturn the answer, so that it stays with the result wherever that is pasted.
 * @param label names the design or group that the warnings are about
 */
export function cautionBlocks(warnings: readonly Message[], language: Language, label?: string): Block[] {
  const kinds = new Map<string, Message[]>();
  for (const warning of warnings.filter(isCaution)) {
    const key = BY_MOTOR[warning.code] ?? warning.code;
    (kinds.get(key) ?? kinds.set(key, []).get(key)!).push(warning);
  }
  const lead = cautionLabels[language].caution + (label === undefined ? '' : ` (${label})`);
  return [...kinds.values()]
    .flatMap((kind) => textsOf(kind, language))
    .map((text) => ({ kind: 'caution', text: `${lead}: ${text}` }));
}
