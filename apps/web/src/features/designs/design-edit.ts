import { formatLevel } from '@motorlife/export/content';
import type { Input } from '../../shared/api/graphql.ts';
import { mutate } from '../../shared/api/request.ts';
import { replacedBy, useEdit, type FactsOf } from '../../shared/forms/edit.ts';
import { settingName } from '../../shared/words/setting-names.ts';
import { commonWords } from '../../shared/words/words.ts';
import { settingText } from '../fits/setting-text.ts';
import { useCatalog } from './catalog/catalog.ts';
import type { Design } from './catalog/design.ts';
import { UpdateDesign } from './mutations.ts';
import { designWords } from './words.ts';

const valuesOf = (design: Design | undefined) => ({
  name: design?.name,
  predecessorId: design?.predecessor?.id ?? null,
  ratedEfficiency: design?.ratedEfficiency,
  defaultCriteria: design?.defaultCriteria,
});

/** Gives the function that changes a design, unless a colleague has changed the same fields since it was read. */
export function useDesignEdit(design: Design | undefined) {
  const edit = useEdit(valuesOf(design));
  const catalog = useCatalog();
  return async (id: string, change: Input<'DesignChangeInput'>) => {
    // The colleague's predecessor may be a design that they have only just made.
    const designs = 'predecessorId' in change ? (await catalog.refetch()).data : catalog.data;
    const factsOf: FactsOf<ReturnType<typeof valuesOf>> = (values) => [
      [commonWords.name, values.name],
      [designWords.predecessor, designs?.find(({ id }) => id === values.predecessorId)?.name],
      [settingName('rated_efficiency'), values.ratedEfficiency ? formatLevel(values.ratedEfficiency) : null],
      [
        designWords.criteria,
        values.defaultCriteria ? settingText('failure_criteria', values.defaultCriteria, '') : null,
      ],
    ];
    await edit(factsOf, (seen) => mutate(UpdateDesign, { id, change, expected: replacedBy(change, seen) }));
  };
}
