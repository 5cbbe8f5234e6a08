import { Radio } from '@mantine/core';
import { SETTINGS } from '@motorlife/domain';
import { bindDraft, type DraftProps } from '../../shared/forms/draft.ts';
import { Fold, SelectField } from '../../shared/forms/fields.tsx';
import { Card } from '../../shared/parts/card.tsx';
import { SettingField, SettingFields } from '../../shared/settings/fields.tsx';
import { isAnyChanged } from '../../shared/settings/texts.ts';
import { currentLanguage } from '../../shared/words/language.ts';
import { settingName } from '../../shared/words/setting-names.ts';
import { modeOptions } from '../criteria/failure-modes.ts';
import { JudgingFields } from '../criteria/judging-fields.tsx';
import { criteriaWords } from '../criteria/words.ts';
import type { AnalysisDataset } from './dataset.ts';
import { isShown, METHOD_SETTINGS, QUESTION_SETTINGS, shownOf, type AnalysisDraft } from './draft.ts';
import { TargetsCard } from './targets-card.tsx';
import { analysisWords } from './words.ts';

interface Props extends DraftProps<AnalysisDraft> {
  readonly dataset: AnalysisDataset;
}

function Kind({ draft, onChange }: Props) {
  const language = currentLanguage();
  const field = bindDraft(draft, onChange);
  return (
    <Card title={settingName('analysis')}>
      <div className="choices" role="radiogroup" aria-label={settingName('analysis')}>
        {Object.entries(SETTINGS.analysis.type.choices!).map(([analysis, { label, note }]) => (
          <Radio
            key={analysis}
            name="analysis"
            label={<b>{label[language]}</b>}
            description={note?.[language]}
            checked={draft.analysis === analysis}
            onChange={() => onChange({ analysis })}
          />
        ))}
      </div>
      {isShown('use_temperature', draft) && (
        <div className="fields">
          <SettingField of={SETTINGS.use_temperature} {...field('use_temperature')} required />
        </div>
      )}
    </Card>
  );
}

function Method({ draft, onChange, dataset }: Props) {
  const modeNote = SETTINGS.mode.note?.[currentLanguage()];
  const hasLogs = dataset.loggedMotors.totalCount > 0;
  const modes = modeOptions({ named: dataset.failureModes, hasLogs, chosen: draft.mode });
  const field = bindDraft(draft, onChange);
  const groupProps = { draft, onChange, timeUnit: dataset.timeUnit ?? 'h' };
  return (
    <Card title={analysisWords.method}>
      <div className="fields">
        <SettingFields of={shownOf(METHOD_SETTINGS, draft)} {...groupProps} />
        {isShown('mode', draft) && modes.length > 0 && (
          <SelectField
            label={settingName('mode')}
            description={modeNote}
            options={[['', criteriaWords.allModes], ...modes]}
            {...field('mode')}
          />
        )}
      </div>
      <SettingField
        of={SETTINGS.monte_carlo}
        label={`${settingName('monte_carlo')}: ${analysisWords.simulate}`}
        {...field('monte_carlo')}
      />
      {isShown('iterations', draft) && (
        <div className="fields">
          <SettingField of={SETTINGS.iterations} {...field('iterations')} />
          <SettingField of={SETTINGS.seed} {...field('seed')} />
        </div>
      )}
      <Fold title={analysisWords.more} isInUse={isAnyChanged(QUESTION_SETTINGS, draft)}>
        <div className="fields">
          <SettingFields of={shownOf(QUESTION_SETTINGS, draft)} {...groupProps} />
        </div>
      </Fold>
    </Card>
  );
}

export function SettingsPanel(props: Props) {
  return (
    <>
      <Kind {...props} />
      {props.dataset.loggedMotors.totalCount > 0 && (
        <Card title={settingName('failure_criteria')} note={analysisWords.criteriaNote}>
          <JudgingFields {...props} />
        </Card>
      )}
      <Method {...props} />
      <TargetsCard {...props} />
    </>
  );
}
