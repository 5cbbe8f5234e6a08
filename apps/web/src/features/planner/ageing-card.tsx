import { namesOneMode } from '@motorlife/analysis';
import { MOST_DECLARED_MODES, PLAN_SETTINGS, unitInName } from '@motorlife/domain';
import { Plus } from 'lucide-react';
import { bindDraft, type DraftProps } from '../../shared/forms/draft.ts';
import { SelectField, TextField } from '../../shared/forms/fields.tsx';
import { Removable } from '../../shared/forms/removable.tsx';
import { SmallButton } from '../../shared/parts/buttons.tsx';
import { Card } from '../../shared/parts/card.tsx';
import { SettingField } from '../../shared/settings/fields.tsx';
import { currentLanguage } from '../../shared/words/language.ts';
import type { ModeDraft } from '../analysis/model-draft.ts';
import { modelWords } from '../analysis/model-words.ts';
import { MissionPicker } from '../missions/mission-picker.tsx';
import type { Outline } from '../missions/missions.ts';
import { columnNamed, type StressColumn } from '../stresses/columns.ts';
import { levelsBeside, neededLevels } from '../stresses/level-draft.ts';
import { LevelFields } from '../stresses/level-fields.tsx';
import { StressRows } from '../stresses/stress-rows.tsx';
import { newPlannedMode, stressesOf, type PlanDraft } from './draft.ts';
import { plannerWords } from './words.ts';

interface Props extends DraftProps<PlanDraft> {
  /** That of the draft, once it has loaded. */
  readonly mission: Outline | undefined;
}

/** A bench can be set to any level, and can cycle, so a column offers what a log's channel does. */
const columnsOf = (mission: Outline | undefined): StressColumn[] =>
  mission?.columns.map((column) => ({ ...column, isLogged: column.isNumeric, levels: [] })) ?? [];

function ModeFields({ draft: { modes }, onChange, mission, index }: Props & { index: number }) {
  const mode = modes[index]!;
  const change = (changes: Partial<ModeDraft>) => onChange({ modes: modes.with(index, { ...mode, ...changes }) });
  const field = bindDraft(mode, change);
  const isRepeated = mode.mode !== '' && modes.slice(0, index).some((other) => namesOneMode(other.mode, mode.mode));
  return (
    <Removable
      label={modelWords.modeNumber(index + 1)}
      removeLabel={modelWords.removeMode(index + 1)}
      onRemove={modes.length > 1 ? () => onChange({ modes: modes.toSpliced(index, 1) }) : undefined}
    >
      <div className="fields narrow">
        <TextField
          label={modelWords.mode}
          {...field('mode')}
          problem={isRepeated && modelWords.repeatedMode}
          required
        />
        <SettingField of={PLAN_SETTINGS.shape} {...field('shape')} required />
      </div>
      {mode.stress.length === 0 && <p className="small muted">{modelWords.noStresses}</p>}
      <StressRows
        stresses={mode.stress}
        onChange={(stress) => change({ stress })}
        columns={columnsOf(mission)}
        isAlwaysGiven
      />
    </Removable>
  );
}

/** The stresses of the motor or of each mode, under the mission whose columns they name. */
export function AgeingCard(props: Props) {
  const { draft, onChange, mission } = props;
  const { ageing, stress, modes } = draft;
  const field = bindDraft(draft, onChange);
  return (
    <Card title={plannerWords.ageingTitle}>
      <SelectField label={plannerWords.ageing} options={plannerWords.ageings} {...field('ageing')} />
      {ageing !== 'hours' && <MissionPicker none={modelWords.steady} {...field('mission')} />}
      {ageing === 'stresses' && (
        <StressRows
          stresses={stress}
          onChange={(stress) => onChange({ stress })}
          columns={columnsOf(mission)}
          isAlwaysGiven
          isNeeded
        />
      )}
      {ageing === 'modes' && modes.map((_, index) => <ModeFields key={index} {...props} index={index} />)}
      {ageing === 'modes' && modes.length < MOST_DECLARED_MODES && (
        <div className="row">
          <SmallButton leftSection={<Plus />} onClick={() => onChange({ modes: [...modes, newPlannedMode()] })}>
            {plannerWords.addMode}
          </SmallButton>
        </div>
      )}
    </Card>
  );
}

/** The level of each stress on the bench, and in service where the mission has none. */
export function LevelCards({ draft, onChange, mission }: Props) {
  const stresses = stressesOf(draft);
  const cards = [
    ['use', levelsBeside(stresses, mission)],
    ['test_at', neededLevels(stresses)],
  ] as const;
  const columns = neededLevels(stresses).map(({ column, takes }): StressColumn => {
    const unit =
      unitInName(column) ?? columnNamed(columnsOf(mission), column)?.unit ?? (takes === 'temperature' ? '°C' : null);
    return { name: column, unit, isNumeric: true, isLogged: true, levels: [] };
  });
  return cards.map(
    ([key, needed]) =>
      needed.length > 0 && (
        <Card key={key} title={PLAN_SETTINGS[key].label[currentLanguage()]}>
          <div className="fields narrow" role="group" aria-label={PLAN_SETTINGS[key].label[currentLanguage()]}>
            <LevelFields
              needed={needed}
              columns={columns}
              levels={draft[key]}
              onChange={(levels) => onChange({ [key]: levels })}
            />
          </div>
        </Card>
      ),
  );
}
