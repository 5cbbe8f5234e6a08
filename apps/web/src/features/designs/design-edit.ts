import { formatLevel } from '@motorlife/export/content';
import type { Input } from '../../shared/api/graphql.ts';
import { mutate } from '../../shared/api/request.ts';
import { changedFrom } from '../../shared/forms/draft.ts';
import { replacedBy, useEdit, type FactsOf } from '../../shared/forms/edit.ts';
import { settingName } from '../../shared/words/setting-names.ts';
import { commonWords } from '../../shared/words/words.ts';
import { settingText } from '../fits/setting-text.ts';
import { useCatalog } from './catalog/catalog.ts';
import type { Design } from './catalog/design.ts';
import { UpdateDesign } from './mutations.ts';
import { designWords } from './words.ts';

type Change = Input<'DesignChangeInput'>;

const valuesOf = (design: Design | undefined) => ({
  name: design?.name,
  predecessorId: design?.predecessor?.id ?? null,
  ratedEfficiency: design?.ratedEfficiency,
  defaultCriteria: design?.defaultCriteria,
});

/** Gives the function that changes a design, unless a colleague has changed the same fields since it was read. */
export function useDesignEdit(design: Design | undefined) {
  const opened = valuesOf(design);
  const edit = useEdit(opened);
  const catalog = useCatalog();
  return async (id: string, before: Change, after: Change) => {
    // The colleague's predecessor may be a design that they have only just made.
    const designs = before.predecessorId !== after.predecessorId ? (await catalog.refetch()).data : catalog.data;
    const factsOf: FactsOf<ReturnType<typeof valuesOf>> = (values) => [
      [commonWords.name, values.name],
      [designWords.predecessor, designs?.find(({ id }) => id === values.predecessorId)?.name],
      [settingName('rated_efficiency'), values.ratedEfficiency ? formatLevel(values.ratedEfficiency) : null],
      [
        designWords.criteria,
        values.defaultCriteria ? settingText('failure_criteria', values.defaultCriteria, '') : null,
      ],
    ];
    await edit(factsOf, (seen) => {
      // `before` is the form's own reading of what it was opened on, which may be written otherwise than the server's.
      const theirs = changedFrom(opened, seen) as Change;
      const change = changedFrom({ ...before, ...theirs }, after);
      return mutate(UpdateDesign, { id, change, expected: replacedBy(change, seen) });
    });
  };
}
