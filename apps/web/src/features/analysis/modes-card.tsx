import { namesOneMode } from '@motorlife/analysis';
import { MOST_DECLARED_MODES } from '@motorlife/domain';
import { Plus } from 'lucide-react';
import { CheckField, FieldGroup, Fold } from '../../shared/forms/fields.tsx';
import { NameField } from '../../shared/forms/name-field.tsx';
import { Removable } from '../../shared/forms/removable.tsx';
import { SmallButton } from '../../shared/parts/buttons.tsx';
import { Card } from '../../shared/parts/card.tsx';
import { settingName } from '../../shared/words/setting-names.ts';
import { StressRows } from '../stresses/stress-rows.tsx';
import { isInService, type PanelProps } from './draft.ts';
import { knownModes } from './known-modes.ts';
import { LifeFields } from './life-fields.tsx';
import { isLifeSet, newMode, type ModeDraft } from './model-draft.ts';
import { modelWords } from './model-words.ts';
import { draftOfMode, hasNoFailures, lacksFailures } from './offers.ts';

function ModeModel({ draft, onChange, dataset, index }: PanelProps & { index: number }) {
  const { modes } = draft;
  const mode = modes[index]!;
  const alone = draftOfMode(mode, draft);
  const change = (changes: Partial<ModeDraft>) => onChange({ modes: modes.with(index, { ...mode, ...changes }) });
  const isRepeated = mode.mode !== '' && modes.slice(0, index).some((other) => namesOneMode(other.mode, mode.mode));
  const hasNoStresses = mode.stress.length === 0;
  return (
    <Removable
      label={modelWords.modeNumber(index + 1)}
      removeLabel={modelWords.removeMode(index + 1)}
      onRemove={() => onChange({ modes: modes.toSpliced(index, 1) })}
    >
      <div className="fields pairs">
        <NameField
          label={modelWords.mode}
          options={knownModes(draft, dataset)}
          otherOption={modelWords.otherMode}
          otherLabel={modelWords.otherModeName}
          problem={isRepeated && modelWords.repeatedMode}
          value={mode.mode}
          onChange={(name) => change({ mode: name })}
        />
      </div>
      <LifeFields draft={alone} dataset={dataset} onChange={change} isOfMode canInherit={isLifeSet(draft)} />
      {hasNoStresses && draft.stress.length > 0 && (
        <CheckField
          label={modelWords.agesByHours}
          checked={mode.agesByHours}
          onChange={({ target }) => change({ agesByHours: target.checked })}
        />
      )}
      {hasNoStresses && draft.stress.length === 0 && isInService(draft) && (
        <p className="small muted">{modelWords.noStresses}</p>
      )}
      <StressRows
        stresses={mode.stress}
        onChange={(stress) => change({ stress })}
        columns={dataset.stressColumns}
        lacksFailures={lacksFailures(alone, dataset)}
      />
    </Removable>
  );
}

/** The model of each mode that has its own, and that of all the others. */
export function ModesCard(props: PanelProps) {
  const { draft, onChange, dataset } = props;
  const { modes, stress } = draft;
  const isDeclared = (name: string) => modes.some(({ mode }) => namesOneMode(mode, name));
  const [nextMode = ''] = knownModes(draft, dataset).find(([name]) => !isDeclared(name)) ?? [];
  const add = modes.length < MOST_DECLARED_MODES && (
    <SmallButton leftSection={<Plus />} onClick={() => onChange({ modes: [...modes, newMode(nextMode)] })}>
      {modelWords.addMode}
    </SmallButton>
  );
  return (
    <Card title={settingName('modes')} note={modelWords.modesNote}>
      <FieldGroup name="modes" answersFor="stress" label={settingName('modes')}>
        {modes.map((_, index) => (
          <ModeModel key={index} {...props} index={index} />
        ))}
        <div className="row">{add}</div>
      </FieldGroup>
      <Fold
        title={modes.length > 0 ? modelWords.otherModes : modelWords.allModes}
        isInUse={isLifeSet(draft) || stress.length > 0}
      >
        <LifeFields {...props} />
        <StressRows
          stresses={stress}
          onChange={(stress) => onChange({ stress })}
          columns={dataset.stressColumns}
          lacksFailures={hasNoFailures(dataset)}
        />
      </Fold>
    </Card>
  );
}
