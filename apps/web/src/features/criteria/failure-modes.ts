import { CONDITION_TYPES } from '@motorlife/domain';
import { modeText } from '../../shared/words/setting-names.ts';

interface Modes {
  /** The modes that the records and events name. */
  readonly named: readonly string[];
  /** A failure that is detected in a log has the type of its condition for a mode. */
  readonly hasLogs: boolean;
  /** The types of the conditions that the logs are judged by. By default, any. */
  readonly judged?: readonly string[];
  /** The chosen mode stays in the list, even if the data no longer have it. */
  readonly chosen: string;
}

/** The failure modes to choose from, each with its label. */
export function modeOptions({ named, hasLogs, judged = CONDITION_TYPES, chosen }: Modes) {
  const modes = new Set([...(hasLogs ? judged : []), ...named, ...(chosen ? [chosen] : [])]);
  return [...modes].map((mode) => [mode, modeText(mode)] as const);
}
