import { Link } from 'wouter';
import { FieldGroup } from '../../shared/forms/fields.tsx';
import { Card } from '../../shared/parts/card.tsx';
import { settingName } from '../../shared/words/setting-names.ts';
import { MissionPicker } from '../missions/mission-picker.tsx';
import { LevelFields } from '../stresses/level-fields.tsx';
import type { PanelProps } from './draft.ts';
import { modelWords } from './model-words.ts';
import { levelsBesideMission } from './service.ts';

/** A mission, and the steady level of each stress that it says nothing of. */
export function ServiceCard({ draft, onChange, dataset }: PanelProps) {
  const needed = levelsBesideMission(draft, dataset);
  const hasMission = draft.mission !== '';
  const toMissions = <Link href="/missions">{modelWords.toMissions}</Link>;
  return (
    <Card title={modelWords.service} note={modelWords.serviceNote} actions={toMissions}>
      <div className="fields halves">
        <MissionPicker none={modelWords.steady} value={draft.mission} onChange={(mission) => onChange({ mission })} />
      </div>
      {needed.length > 0 && (
        <FieldGroup name="use" label={settingName('use')}>
          <h3>{settingName('use')}</h3>
          {hasMission && <p className="small muted">{modelWords.besideMission}</p>}
          <div className="fields">
            <LevelFields
              needed={needed}
              columns={dataset.stressColumns}
              // A mission's file may have a column under a name that only its reader takes for the same.
              required={!hasMission}
              levels={draft.use}
              onChange={(use) => onChange({ use })}
            />
          </div>
        </FieldGroup>
      )}
    </Card>
  );
}
