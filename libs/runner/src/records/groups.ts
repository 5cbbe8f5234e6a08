import type { LabelledSet } from '@motorlife/analysis';
import { groupBy, type Settings } from '@motorlife/domain';
import type { Message } from '@motorlife/messages';
import type { ReadTable } from '../copies/table-copies.ts';
import { withCommonLevels } from '../levels/level-units.ts';

const BLANK_GROUP = '(blank)';

export const groupOf = ({ group }: { readonly group: string | null }): string => group ?? BLANK_GROUP;

/** Units that were dead on arrival are in no record, but count against the verdict of their own group. */
const groupWarnedOf = (warning: Message): string | undefined =>
  warning.code === 'dead_on_arrival' ? groupOf({ group: warning.params.group ?? null }) : undefined;

export function groupsOfTable({ set }: ReadTable, { by }: Settings): LabelledSet[] {
  if (by === undefined) return [{ label: BLANK_GROUP, set }];
  const groups = groupBy(set.records, groupOf);
  const labels = new Set([...groups.keys(), ...set.warnings.flatMap((warning) => groupWarnedOf(warning) ?? [])]);
  return [...labels].map((label) => {
    const warnings = set.warnings.filter((warning) => (groupWarnedOf(warning) ?? label) === label);
    return { label, set: { ...set, records: groups.get(label) ?? [], warnings } };
  });
}

/** One `use` or mission holds for all groups or designs, so their levels need one unit. */
export function inCommonUnits(labelled: readonly LabelledSet[]): LabelledSet[] {
  const sets = withCommonLevels(labelled.map(({ set }) => set));
  return sets.map((set, index) => ({ label: labelled[index]!.label, set }));
}
