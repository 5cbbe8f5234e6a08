import { groupBy } from '@motorlife/domain';
import { formatList, isCaution, say, type Code, type Message, type Voice } from '@motorlife/messages';
import { cautionLabels } from '@motorlife/messages/labels';
import { caution, type Block } from './blocks.ts';

/** The sentence for each caution that is raised once for every motor. It is said once, with the motors' names. */
const BY_MOTOR: Partial<Record<Code, 'unseen' | 'sensors_lost' | 'spikes'>> = {
  unjudged_time: 'unseen',
  not_judged_at_end: 'unseen',
  sensors_lost: 'sensors_lost',
  single_sample: 'spikes',
};

/** The motors that a warning is about. */
export function motorsNamedBy({ params }: Message): string[] {
  if ('motor' in params) return [String(params.motor)];
  const motors: readonly (string | { readonly motor: string })[] =
    'motors' in params && Array.isArray(params.motors) ? params.motors : [];
  return motors.map((entry) => (typeof entry === 'string' ? entry : entry.motor));
}

/** One sentence for cautions of one topic, in its short form where there is one. */
function sentenceOf(cautions: readonly Message[], voice: Voice): string {
  const words = cautionLabels[voice.language];
  const first = cautions[0]!;
  const topic = BY_MOTOR[first.code];
  if (topic !== undefined) return words[topic](formatList([...new Set(cautions.flatMap(motorsNamedBy))], 5), voice);
  if (first.code === 'ended_early')
    return words.ended_early(first.params.motors.length, first.params.suspensions, voice);
  if (first.code === 'modes_left_out')
    return words.modes_left_out(formatList(first.params.modes.map((mode) => voice.choice('failure_criteria', mode))));
  if (first.code === 'estimate_outside_bounds') return words.estimate_outside_bounds(voice);
  const shortForms: Partial<Record<Code, string>> = words.inShort;
  const shortForm = shortForms[first.code];
  if (shortForm !== undefined) return shortForm;
  const message = say(first, voice);
  return cautions.length === 1 ? message : `${message} ${words.more(cautions.length - 1)}`;
}

/**
 * Every warning whose code declares that it may overturn the answer, so that it stays with the result wherever that
 * is pasted.
 * @param label names the design or group that the warnings are about
 */
export function cautionBlocks(warnings: readonly Message[], voice: Voice, label?: string): Block[] {
  const lead = cautionLabels[voice.language].caution + (label === undefined ? '' : ` (${label})`);
  const topics = groupBy(warnings.filter(isCaution), ({ code }) => BY_MOTOR[code] ?? code);
  return [...topics.values()].map((cautions) => caution(`${lead}: ${sentenceOf(cautions, voice)}`));
}
