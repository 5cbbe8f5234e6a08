import { Radio } from '@mantine/core';
import { conditionsOf, SETTINGS } from '@motorlife/domain';
import { bindDraft, type DraftProps } from '../../shared/forms/draft.ts';
import { FieldGroup, Fold, SelectField } from '../../shared/forms/fields.tsx';
import { Card } from '../../shared/parts/card.tsx';
import { SettingField, SettingFields } from '../../shared/settings/fields.tsx';
import { isAnyChanged } from '../../shared/settings/texts.ts';
import { currentLanguage } from '../../shared/words/language.ts';
import { settingName } from '../../shared/words/setting-names.ts';
import { criteriaOf } from '../criteria/draft.ts';
import { modeOptions } from '../criteria/failure-modes.ts';
import { JudgingFields } from '../criteria/judging-fields.tsx';
import { criteriaWords } from '../criteria/words.ts';
import type { AnalysisDataset } from './dataset.ts';
import { isShown, METHOD_SETTINGS, QUESTION_SETTINGS, shownOf, type AnalysisDraft } from './draft.ts';
import { offeredProps } from './offered-props.ts';
import { obstacleTo } from './offers.ts';
import { TargetsCard } from './targets-card.tsx';
import { analysisWords } from './words.ts';

interface Props extends DraftProps<AnalysisDraft> {
  readonly dataset: AnalysisDataset;
}

function Kind({ draft, onChange, dataset }: Props) {
  const language = currentLanguage();
  const field = bindDraft(draft, onChange);
  return (
    <Card title={settingName('analysis')}>
      <FieldGroup name="analysis" label={settingName('analysis')}>
        <div className="choices">
          {Object.entries(SETTINGS.analysis.type.choices!).map(([analysis, { label, note }]) => {
            const obstacle = obstacleTo('analysis', analysis, draft, dataset);
            return (
              <Radio
                key={analysis}
                name="analysis"
                label={<b>{label[language]}</b>}
                description={obstacle ? analysisWords.notWith(analysisWords.obstacles[obstacle]) : note?.[language]}
                disabled={obstacle !== undefined}
                checked={draft.analysis === analysis}
                onChange={() => onChange({ analysis })}
              />
            );
          })}
        </div>
      </FieldGroup>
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
  const judged = conditionsOf(criteriaOf(draft.criteria)).map(({ type }) => type);
  const modes = modeOptions({ named: dataset.failureModes, hasLogs, judged, chosen: draft.mode });
  const field = bindDraft(draft, onChange);
  const propsOf = (key: string) => offeredProps(key, draft, dataset);
  const groupProps = { draft, onChange, propsOf, timeUnit: dataset.timeUnit ?? 'h' };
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
        {...propsOf('monte_carlo')}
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
