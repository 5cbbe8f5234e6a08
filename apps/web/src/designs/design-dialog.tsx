import { Checkbox } from '@mantine/core';
import type { Criteria } from '@motorlife/criteria';
import { useState } from 'react';
import { navigate } from 'wouter/use-browser-location';
import { analysisWords } from '../analysis/words.ts';
import { mutate } from '../api/request.ts';
import { CriteriaBuilder } from '../criteria/builder.tsx';
import { criteriaDraft, criteriaInput, criteriaOf } from '../criteria/draft.ts';
import { FormDialog } from '../forms/dialog.tsx';
import type { Closes } from '../forms/dialog.tsx';
import { NumberField, SelectField, TextField } from '../forms/fields.tsx';
import type { Typed } from '../forms/form.tsx';
import { numberText, percentText, readPercent } from '../forms/numbers.ts';
import { useWords } from '../shell/language.ts';
import { settingWords } from '../shell/setting-words.ts';
import { commonWords } from '../shell/words.ts';
import { useCatalog } from './catalog.ts';
import { CreateDesign, UpdateDesign } from './operations.ts';
import type { Design } from './operations.ts';
import { targetUnitOf } from './target-unit.ts';
import { designWords } from './words.ts';

/** Makes a design, or changes the one that is given. */
export function DesignDialog({ design, onClose }: Closes & { design?: Design }) {
  const [words, common, target] = [useWords(designWords), useWords(commonWords), useWords(analysisWords)];
  const { analysis: names } = useWords(settingWords);
  const others = (useCatalog().data ?? []).filter(({ id }) => id !== design?.id);
  const [hasCriteria, setHasCriteria] = useState(Boolean(design?.defaultCriteria));
  const [criteria, setCriteria] = useState(() => criteriaDraft(design?.defaultCriteria as Criteria | null));
  const [predecessorId, setPredecessorId] = useState(design?.predecessor?.id ?? '');

  async function send(typed: Typed) {
    const life = typed.number('life');
    const input = {
      name: typed.text('name'),
      predecessorId: predecessorId || null,
      ratedEfficiency: readPercent(typed.text('efficiency')),
      target: life === null ? null : { percent: typed.number('percent')!, life, unit: typed.text('unit') },
      defaultCriteria: hasCriteria ? criteriaInput(criteriaOf(criteria)) : null,
    };
    if (design) await mutate(UpdateDesign, { id: design.id, change: input });
    else navigate(`/designs/${(await mutate(CreateDesign, { input })).design!.id}`);
  }
  return (
    <FormDialog
      title={design ? words.editTitle : words.create}
      note={design && words.editNote}
      size="lg"
      send={send}
      onClose={onClose}
    >
      <div className="fields halves">
        <TextField name="name" label={common.name} defaultValue={design?.name} data-autofocus required />
        <SelectField
          label={words.predecessor}
          options={[['', common.none], ...others.map(({ id, name }) => [id, name] as const)]}
          value={predecessorId}
          onChange={setPredecessorId}
        />
      </div>
      <fieldset className="plain">
        <legend>{words.target}</legend>
        <div className="fields narrow">
          <NumberField
            name="percent"
            label={target.targetPercent}
            unit="%"
            above={0}
            below={100}
            defaultValue={numberText(design?.target?.percent ?? 10)}
            required
          />
          <NumberField
            name="life"
            label={target.targetLife}
            above={0}
            defaultValue={numberText(design?.target?.life)}
          />
          <TextField name="unit" label={target.targetUnit} defaultValue={targetUnitOf(design)} required />
        </div>
      </fieldset>
      <div className="fields narrow">
        <NumberField
          name="efficiency"
          label={names.rated_efficiency}
          unit="%"
          above={1}
          max={100}
          defaultValue={percentText(design?.ratedEfficiency)}
        />
      </div>
      <Checkbox
        label={words.ownCriteria}
        checked={hasCriteria}
        onChange={({ target }) => setHasCriteria(target.checked)}
      />
      {hasCriteria && <CriteriaBuilder draft={criteria} onChange={setCriteria} />}
    </FormDialog>
  );
}
