import { formatList } from '@motorlife/messages';
import type { Code, Language, Message } from '@motorlife/messages';
import { cautionLabels } from '@motorlife/messages/labels';
import type { Block } from './blocks.ts';

const PLAIN_CAUTIONS = [
  'dead_on_arrival',
  'all_failed_assumed',
  'pooled_temperatures',
  'not_comparable',
  'estimate_outside_bounds',
  'modes_spread',
] as const;

function motorsOf(warnings: readonly Message[], ...codes: Code[]): string {
  const motors = warnings.flatMap(({ code, params }) =>
    codes.includes(code) && 'motor' in params ? [String(params.motor)] : [],
  );
  return formatList([...new Set(motors)], 5);
}

/** The warnings that may overturn the answer, in short. They stay with the result wherever it is pasted. */
function cautionsOf(warnings: readonly Message[], language: Language): string[] {
  const words = cautionLabels[language];
  const unseen = motorsOf(warnings, 'unjudged_time', 'not_judged_at_end');
  const lost = motorsOf(warnings, 'sensors_lost');
  const others = warnings.flatMap(({ code, params }) => {
    if (code === 'ended_early') return [words.ended_early(params.motors.length, params.suspensions)];
    if (code === 'modes_left_out') return [words.modes_left_out(formatList(params.modes))];
    return PLAIN_CAUTIONS.filter((plain) => plain === code).map((plain) => words[plain]);
  });
  return [...new Set(others), ...(unseen ? [words.unseen(unseen)] : []), ...(lost ? [words.sensors_lost(lost)] : [])];
}

/** `label` names the design or group that the warnings are about. */
export function cautionBlocks(warnings: readonly Message[], language: Language, label?: string): Block[] {
  const lead = cautionLabels[language].caution + (label === undefined ? '' : ` (${label})`);
  return cautionsOf(warnings, language).map((text) => ({ kind: 'caution', text: `${lead}: ${text}` }));
}
