import { SETTINGS } from '@motorlife/domain';
import { bindDraft, type DraftProps } from '../../shared/forms/draft.ts';
import { FieldGroup, Fold, type TextProps } from '../../shared/forms/fields.tsx';
import { SmallButton } from '../../shared/parts/buttons.tsx';
import { SettingField, SettingFields } from '../../shared/settings/fields.tsx';
import { isAnyChanged } from '../../shared/settings/texts.ts';
import { settingName } from '../../shared/words/setting-names.ts';
import { CriteriaBuilder } from './builder.tsx';
import { criteriaOf } from './draft.ts';
import { FOLDED_JUDGING_SETTINGS, needsRated, type JudgingDraft } from './judging.ts';
import { NEW_RANGE, Ranges } from './ranges.tsx';
import { criteriaWords } from './words.ts';

/** It must be above 1%, so that a fraction such as 0.95 is not taken for a percentage. */
export const RatedEfficiencyField = (props: TextProps) => (
  <SettingField of={SETTINGS.rated_efficiency} above={1} {...props} />
);

export function JudgingFields({ draft, onChange }: DraftProps<JudgingDraft>) {
  const field = bindDraft(draft, onChange);
  const { criteria, runningWhen } = draft;
  return (
    <>
      <FieldGroup name="failure_criteria" label={settingName('failure_criteria')}>
        <CriteriaBuilder draft={criteria} onChange={(criteria) => onChange({ criteria })} />
      </FieldGroup>
      {needsRated(criteriaOf(criteria)) && (
        <div className="fields wide">
          <RatedEfficiencyField {...field('rated_efficiency')} required />
        </div>
      )}
      <Fold title={criteriaWords.more} isInUse={isAnyChanged(FOLDED_JUDGING_SETTINGS, draft) || runningWhen.length > 0}>
        <div className="fields wide">
          <SettingFields of={FOLDED_JUDGING_SETTINGS} draft={draft} onChange={onChange} />
        </div>
        <FieldGroup name="running_when" label={settingName('running_when')}>
          <div className="row">
            <b>{settingName('running_when')}</b>
            <SmallButton onClick={() => onChange({ runningWhen: [...runningWhen, NEW_RANGE] })}>
              {criteriaWords.addRange}
            </SmallButton>
          </div>
          <Ranges ranges={runningWhen} onChange={(runningWhen) => onChange({ runningWhen })} />
        </FieldGroup>
      </Fold>
    </>
  );
}
