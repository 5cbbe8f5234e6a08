import { namesOneMode } from '@motorlife/analysis';
import { conditionsOf, parseSettings, type Settings } from '@motorlife/domain';
import { message, type Message } from '@motorlife/messages';
import type { DesignRow } from '../../schema/designs.ts';

/**
 * Tells of each condition by which the design says that a motor has failed, and that the settings leave out or give a
 * higher threshold. A `hold` is no such change: it is the way to pass over spikes.
 */
export function laxerCriteria(
  { failure_criteria: used, mode }: Settings,
  { defaultCriteria }: Pick<DesignRow, 'defaultCriteria'>,
): Message[] {
  if (defaultCriteria === null) return [];
  const required = conditionsOf(parseSettings({ failure_criteria: defaultCriteria }).failure_criteria);
  const applied = conditionsOf(used);
  return required
    .filter(({ type }) => mode === undefined || namesOneMode(mode, type))
    .filter(
      ({ type, threshold }) =>
        !applied.some((condition) => condition.type === type && condition.threshold <= threshold),
    )
    .map(({ type, threshold }) => message('criteria_laxer', { condition: type, threshold }));
}
