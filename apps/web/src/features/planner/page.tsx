import { useDebouncedValue } from '@mantine/hooks';
import { PLAN_SETTINGS } from '@motorlife/domain';
import { Calculator } from 'lucide-react';
import { useEffect, useRef, useState } from 'react';
import { bindDraft } from '../../shared/forms/draft.ts';
import { SelectField } from '../../shared/forms/fields.tsx';
import { readNumber } from '../../shared/forms/numbers.ts';
import { UnitField } from '../../shared/forms/unit-field.tsx';
import { Card, Empty } from '../../shared/parts/card.tsx';
import { Loading } from '../../shared/parts/loaded.tsx';
import { Page } from '../../shared/parts/page.tsx';
import { SettingField, SettingFields } from '../../shared/settings/fields.tsx';
import { useUrlDraft } from '../../shared/url/draft.ts';
import { settingName } from '../../shared/words/setting-names.ts';
import { commonWords } from '../../shared/words/words.ts';
import { EquivalentFields, TargetFields } from '../analysis/target-fields.tsx';
import { unitsOfMission } from '../analysis/target-draft.ts';
import { useMissions } from '../missions/missions.ts';
import { AgeingCard, LevelCards } from './ageing-card.tsx';
import { EXAMPLE, missionNameOf, planDraft, planInput, stressesOf, TEST_SETTINGS } from './draft.ts';
import { Plan } from './plan.tsx';
import { plannerWords } from './words.ts';

export default function PlannerPage() {
  const [draft, change] = useUrlDraft('plan', planDraft, EXAMPLE);
  const field = bindDraft(draft, change);
  const form = useRef<HTMLFormElement>(null);
  const missions = useMissions().data;
  const mission = missions?.find(({ name }) => name === draft.mission);
  // Which fields there are depends on the mission too.
  const draftText = JSON.stringify([draft, mission]);
  const [settledText] = useDebouncedValue(draftText, 200);
  // The fields are checked, and so show their problems, once typing has paused.
  const [checked, setChecked] = useState<{ draftText: string; isValid: boolean }>();
  useEffect(() => setChecked({ draftText: settledText, isValid: form.current!.checkValidity() }), [settledText]);
  const hasTooFewUnits =
    draft.known === 'units' && (readNumber(draft.units) ?? Infinity) <= (readNumber(draft.failures_allowed) ?? 0);
  function answer() {
    if (settledText !== draftText || checked?.draftText !== draftText) return <Loading height={420} />;
    return checked.isValid ? (
      <Plan input={planInput(draft, mission)} />
    ) : (
      <Empty icon={Calculator} title={plannerWords.fillIn} />
    );
  }
  return (
    <Page title={commonWords.pages.planner} note={plannerWords.note}>
      <div className={draft.ageing === 'hours' ? 'columns side-main' : 'columns'}>
        <form ref={form} className="stack" onSubmit={(event) => event.preventDefault()}>
          <Card title={plannerWords.show}>
            <div className="fields narrow">
              <SettingField of={PLAN_SETTINGS.confidence_level} {...field('confidence_level')} />
              <UnitField label={settingName('time_unit')} {...field('time_unit')} />
            </div>
            <div className="fields narrow">
              <TargetFields
                draft={draft}
                onChange={change}
                equivalent={draft}
                timeUnit={draft.time_unit}
                missionUnits={missionNameOf(draft) ? unitsOfMission(mission, draft.time_unit) : []}
              />
            </div>
            <EquivalentFields
              draft={draft}
              onChange={change}
              timeUnit={draft.time_unit}
              isUsed={draft.lifeIn === 'equivalent'}
              isInService={stressesOf(draft).length > 0}
            />
          </Card>
          <Card title={plannerWords.test}>
            <div className="fields narrow">
              <SelectField label={plannerWords.known} options={plannerWords.knowns} {...field('known')} />
              <SettingField
                key={draft.known}
                of={PLAN_SETTINGS[draft.known]}
                timeUnit={draft.time_unit}
                {...field(draft.known)}
                problem={hasTooFewUnits && plannerWords.tooFewUnits}
                required
              />
              <SettingFields of={TEST_SETTINGS} draft={draft} onChange={change} timeUnit={draft.time_unit} />
              {draft.ageing !== 'modes' && <SettingField of={PLAN_SETTINGS.shape} {...field('shape')} required />}
            </div>
          </Card>
          <AgeingCard draft={draft} onChange={change} mission={mission} />
          <LevelCards draft={draft} onChange={change} mission={mission} />
        </form>
        <div className="stack sticky" aria-live="polite">
          {answer()}
        </div>
      </div>
    </Page>
  );
}
