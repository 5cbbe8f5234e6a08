import { Checkbox } from '@mantine/core';
import { useSetState } from '@mantine/hooks';
import { criteriaInput, type Criteria } from '@motorlife/domain';
import { navigate } from 'wouter/use-browser-location';
import { mutate } from '../../shared/api/request.ts';
import { bindDraft } from '../../shared/forms/draft.ts';
import { FieldGroup, SelectField, TextField } from '../../shared/forms/fields.tsx';
import { FormDialog } from '../../shared/forms/form-dialog.tsx';
import { percentText, readPercent } from '../../shared/forms/numbers.ts';
import { settingName } from '../../shared/words/setting-names.ts';
import { commonWords } from '../../shared/words/words.ts';
import { CriteriaBuilder } from '../criteria/builder.tsx';
import { criteriaDraft, criteriaOf } from '../criteria/draft.ts';
import { RatedEfficiencyField } from '../criteria/judging-fields.tsx';
import { optionsOf, useCatalog } from './catalog/catalog.ts';
import type { Design } from './catalog/design.ts';
import { useDesignEdit } from './design-edit.ts';
import { CreateDesign } from './mutations.ts';
import { possiblePredecessors } from './predecessors.ts';
import { designWords } from './words.ts';

const draftOf = (design: Design | undefined) => ({
  name: design?.name ?? '',
  predecessorId: design?.predecessor?.id ?? '',
  efficiency: percentText(design?.ratedEfficiency),
  hasCriteria: Boolean(design?.defaultCriteria),
  criteria: criteriaDraft(design?.defaultCriteria as Criteria | null),
});

const inputOf = (draft: ReturnType<typeof draftOf>) => ({
  name: draft.name.trim(),
  predecessorId: draft.predecessorId || null,
  ratedEfficiency: readPercent(draft.efficiency),
  defaultCriteria: draft.hasCriteria ? criteriaInput(criteriaOf(draft.criteria)) : null,
});

/** Makes a design, or changes the one that is given. */
export function DesignDialog({ design }: { design?: Design }) {
  const others = possiblePredecessors(useCatalog().data ?? [], design?.id);
  const [draft, change] = useSetState(draftOf(design));
  const field = bindDraft(draft, change);
  const update = useDesignEdit(design);

  async function send() {
    const input = inputOf(draft);
    if (design) {
      await update(design.id, inputOf(draftOf(design)), input);
      return;
    }
    const created = await mutate(CreateDesign, { input });
    navigate(`/designs/${created.design!.id}`);
  }
  return (
    <FormDialog
      title={design ? designWords.editTitle : designWords.create}
      note={design ? designWords.editNote : designWords.createNote}
      size="lg"
      send={send}
    >
      <div className="fields halves">
        <TextField label={commonWords.name} {...field('name')} data-autofocus required />
        <SelectField
          label={designWords.predecessor}
          options={optionsOf(commonWords.none, others)}
          {...field('predecessorId')}
        />
      </div>
      <div className="fields narrow">
        <RatedEfficiencyField description={null} {...field('efficiency')} answersFor="ratedEfficiency" />
      </div>
      <Checkbox
        label={designWords.ownCriteria}
        checked={draft.hasCriteria}
        onChange={({ target }) => change({ hasCriteria: target.checked })}
      />
      {draft.hasCriteria && (
        <FieldGroup name="failure_criteria" label={settingName('failure_criteria')}>
          <CriteriaBuilder draft={draft.criteria} onChange={(criteria) => change({ criteria })} />
        </FieldGroup>
      )}
    </FormDialog>
  );
}
