import { SETTINGS } from '@motorlife/domain';
import { bindDraft } from '../../shared/forms/draft.ts';
import { Fold, SelectField } from '../../shared/forms/fields.tsx';
import { Card } from '../../shared/parts/card.tsx';
import { SettingField, SettingFields } from '../../shared/settings/fields.tsx';
import { isAnyChanged } from '../../shared/settings/texts.ts';
import { currentLanguage } from '../../shared/words/language.ts';
import { settingName } from '../../shared/words/setting-names.ts';
import { criteriaWords } from '../criteria/words.ts';
import { isShown, METHOD_SETTINGS, QUESTION_SETTINGS, shownOf, type PanelProps } from './draft.ts';
import { knownModes } from './known-modes.ts';
import { LifeFields } from './life-fields.tsx';
import { offeredProps } from './offered-props.ts';
import { analysisWords } from './words.ts';

export function MethodCard({ draft, onChange, dataset }: PanelProps) {
  const modes = knownModes(draft, dataset, draft.mode);
  const field = bindDraft(draft, onChange);
  const propsOf = (key: string) => offeredProps(key, draft, dataset);
  const groupProps = { draft, onChange, propsOf, timeUnit: dataset.timeUnit ?? 'h' };
  const { confidence_level, sides, monte_carlo } = SETTINGS;
  const methodSettings = shownOf(METHOD_SETTINGS, draft);
  return (
    <Card title={analysisWords.method}>
      {draft.analysis !== 'modes' && <LifeFields draft={draft} onChange={onChange} dataset={dataset} />}
      <div className="fields thirds">
        <SettingFields of={{ confidence_level, sides }} {...groupProps} />
        {isShown('mode', draft) && modes.length > 0 && (
          <SelectField
            label={settingName('mode')}
            description={SETTINGS.mode.note?.[currentLanguage()]}
            options={[['', criteriaWords.allModes], ...modes]}
            {...field('mode')}
          />
        )}
      </div>
      <Fold title={analysisWords.estimation} isInUse={isAnyChanged({ ...methodSettings, monte_carlo }, draft)}>
        <div className="fields">
          <SettingFields of={methodSettings} {...groupProps} />
        </div>
        <SettingField
          of={monte_carlo}
          label={`${settingName('monte_carlo')}: ${analysisWords.simulate}`}
          {...field('monte_carlo')}
          {...propsOf('monte_carlo')}
        />
        {isShown('iterations', draft) && (
          <div className="fields">
            <SettingField of={SETTINGS.iterations} {...field('iterations')} />
            <SettingField of={SETTINGS.seed} {...field('seed')} />
          </div>
        )}
      </Fold>
      <Fold title={analysisWords.more} isInUse={isAnyChanged(QUESTION_SETTINGS, draft)}>
        <div className="fields">
          <SettingFields of={shownOf(QUESTION_SETTINGS, draft)} {...groupProps} />
        </div>
      </Fold>
    </Card>
  );
}
