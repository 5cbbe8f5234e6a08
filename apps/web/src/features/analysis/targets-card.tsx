import { SETTINGS } from '@motorlife/domain';
import { Plus } from 'lucide-react';
import { Removable } from '../../shared/forms/removable.tsx';
import { SmallButton } from '../../shared/parts/buttons.tsx';
import { Card } from '../../shared/parts/card.tsx';
import { SettingField } from '../../shared/settings/fields.tsx';
import { settingName } from '../../shared/words/setting-names.ts';
import { targetText } from '../fits/target-text.ts';
import { neededUnits, requirementsFor } from './consequences.ts';
import { isInService, type PanelProps } from './draft.ts';
import { missionUnitsOf } from './service.ts';
import { NEW_TARGET, type EquivalentDraft, type OwnTargetDraft } from './target-draft.ts';
import { EquivalentFields, TargetFields } from './target-fields.tsx';
import { analysisWords } from './words.ts';

export function TargetsCard({ draft, onChange, dataset }: PanelProps) {
  const { targets } = draft;
  const timeUnit = dataset.timeUnit ?? 'h';
  const missionUnits = missionUnitsOf(draft, dataset);
  const required = requirementsFor(draft, dataset).map(targetText).join('; ');
  const changeInService = (changes: Partial<EquivalentDraft>) =>
    onChange({ serviceEquivalent: { ...draft.serviceEquivalent, ...changes } });

  function row(target: OwnTargetDraft, index: number) {
    const change = (changes: Partial<OwnTargetDraft>) =>
      onChange({ targets: targets.with(index, { ...target, ...changes }) });
    return (
      <Removable
        key={index}
        label={analysisWords.targetNumber(index + 1)}
        removeLabel={analysisWords.removeTarget(index + 1)}
        onRemove={() => onChange({ targets: targets.toSpliced(index, 1) })}
      >
        <div className="fields narrow">
          <TargetFields
            draft={target}
            onChange={change}
            equivalent={draft}
            timeUnit={timeUnit}
            missionUnits={missionUnits}
          />
          <SettingField
            of={SETTINGS.confidence_level}
            label={analysisWords.targetConfidence}
            required={false}
            placeholder={draft.confidence_level}
            value={target.confidence}
            onChange={(confidence) => change({ confidence })}
          />
        </div>
      </Removable>
    );
  }
  const add = (
    <SmallButton
      leftSection={<Plus />}
      onClick={() =>
        onChange({ targets: [...targets, { ...NEW_TARGET, lifeIn: missionUnits[0] ?? 'own', confidence: '' }] })
      }
    >
      {analysisWords.addTarget}
    </SmallButton>
  );
  return (
    <Card
      title={settingName('target')}
      note={required ? analysisWords.designTarget(required) : analysisWords.noDesignTarget}
      actions={add}
    >
      {targets.map(row)}
      <EquivalentFields
        draft={draft}
        onChange={isInService(draft) ? changeInService : onChange}
        isInService={isInService(draft)}
        timeUnit={timeUnit}
        isUsed={targets.some(({ lifeIn }) => lifeIn === 'equivalent')}
        neededUnits={neededUnits(draft, dataset)}
      />
    </Card>
  );
}
