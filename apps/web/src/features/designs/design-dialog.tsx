import { Checkbox } from '@mantine/core';
import { criteriaInput } from '@motorlife/domain';
import type { Criteria } from '@motorlife/domain';
import { useState } from 'react';
import { navigate } from 'wouter/use-browser-location';
import { mutate } from '../../shared/api/request.ts';
import { changedFrom } from '../../shared/forms/changed.ts';
import { SelectField, TextField } from '../../shared/forms/fields.tsx';
import { FormDialog } from '../../shared/forms/form-dialog.tsx';
import type { FormValues } from '../../shared/forms/form.tsx';
import { percentText, readPercent } from '../../shared/forms/numbers.ts';
import { commonWords } from '../../shared/words/words.ts';
import { CriteriaBuilder } from '../criteria/builder.tsx';
import { criteriaDraft, criteriaOf } from '../criteria/draft.ts';
import { RatedEfficiencyField } from '../criteria/judging-fields.tsx';
import { useCatalog } from './catalog/catalog.ts';
import type { Design } from './catalog/design.ts';
import { optionsOf } from './catalog/options.ts';
import { CreateDesign, UpdateDesign } from './mutations.ts';
import { designWords } from './words.ts';

/** Makes a design, or changes the one that is given. */
export function DesignDialog({ design }: { design?: Design }) {
  const others = (useCatalog().data ?? []).filter(({ id }) => id !== design?.id);
  const initial = {
    name: design?.name ?? '',
    predecessorId: design?.predecessor?.id ?? '',
    efficiency: percentText(design?.ratedEfficiency),
    hasCriteria: Boolean(design?.defaultCriteria),
    criteria: criteriaDraft(design?.defaultCriteria as Criteria | null),
  };
  const [hasCriteria, setHasCriteria] = useState(initial.hasCriteria);
  const [criteria, setCriteria] = useState(initial.criteria);
  const [predecessorId, setPredecessorId] = useState(initial.predecessorId);
  const inputOf = (fields: typeof initial) => ({
    name: fields.name,
    predecessorId: fields.predecessorId || null,
    ratedEfficiency: readPercent(fields.efficiency),
    defaultCriteria: fields.hasCriteria ? criteriaInput(criteriaOf(fields.criteria)) : null,
  });

  async function send(values: FormValues) {
    const input = inputOf({
      name: values.text('name'),
      efficiency: values.text('efficiency'),
      predecessorId,
      hasCriteria,
      criteria,
    });
    if (design) {
      await mutate(UpdateDesign, { id: design.id, change: changedFrom(inputOf(initial), input) });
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
        <TextField name="name" label={commonWords.name} defaultValue={design?.name} data-autofocus required />
        <SelectField
          label={designWords.predecessor}
          options={optionsOf(commonWords.none, others)}
          value={predecessorId}
          onChange={setPredecessorId}
        />
      </div>
      <div className="fields narrow">
        <RatedEfficiencyField name="efficiency" description={null} defaultValue={initial.efficiency} />
      </div>
      <Checkbox
        label={designWords.ownCriteria}
        checked={hasCriteria}
        onChange={({ target }) => setHasCriteria(target.checked)}
      />
      {hasCriteria && <CriteriaBuilder draft={criteria} onChange={setCriteria} />}
    </FormDialog>
  );
}
