import { Radio } from '@mantine/core';
import { SETTINGS } from '@motorlife/domain';
import { bindDraft } from '../../shared/forms/draft.ts';
import { FieldGroup } from '../../shared/forms/fields.tsx';
import { Card } from '../../shared/parts/card.tsx';
import { SettingField } from '../../shared/settings/fields.tsx';
import { currentLanguage } from '../../shared/words/language.ts';
import { settingName } from '../../shared/words/setting-names.ts';
import { isShown, type PanelProps } from './draft.ts';
import { modelWords } from './model-words.ts';
import { obstacleToKind } from './offers.ts';
import { analysisWords } from './words.ts';

type Kind = keyof typeof modelWords.questions;

/** The kinds of analysis, each as the question that it answers. Its name stands by it, since messages use that. */
export function QuestionCard({ draft, onChange, dataset }: PanelProps) {
  const language = currentLanguage();
  const field = bindDraft(draft, onChange);
  function choice(analysis: Kind) {
    const { label, note } = SETTINGS.analysis.type.choices![analysis]!;
    const obstacle = obstacleToKind(analysis, draft, dataset);
    return (
      <Radio
        key={analysis}
        name="analysis"
        label={
          <>
            <b>{modelWords.questions[analysis]}</b> <span className="kind">{label[language]}</span>
          </>
        }
        description={obstacle ? analysisWords.notWith(analysisWords.obstacles[obstacle]) : note?.[language]}
        disabled={obstacle !== undefined}
        checked={draft.analysis === analysis}
        onChange={() => onChange({ analysis })}
      />
    );
  }
  return (
    <Card title={modelWords.question} note={settingName('analysis')}>
      <FieldGroup name="analysis" label={settingName('analysis')}>
        <div className="choices">{(Object.keys(modelWords.questions) as Kind[]).map(choice)}</div>
      </FieldGroup>
      {isShown('use_temperature', draft) && (
        <div className="fields">
          <SettingField of={SETTINGS.use_temperature} {...field('use_temperature')} required />
        </div>
      )}
    </Card>
  );
}
