import { Checkbox, Radio } from '@mantine/core';
import { bindDraft } from '../../shared/forms/bind.ts';
import type { DraftProps } from '../../shared/forms/bind.ts';
import { SelectField } from '../../shared/forms/fields.tsx';
import { Fold } from '../../shared/forms/fold.tsx';
import { NumberField } from '../../shared/forms/number-field.tsx';
import { Card } from '../../shared/parts/card.tsx';
import { useLanguage, useWords } from '../../shared/words/language.ts';
import { settingWords } from '../../shared/words/setting-words.ts';
import { modeOptions } from '../criteria/failure-modes.ts';
import { JudgingFields } from '../criteria/judging-fields.tsx';
import type { AnalysisDraft } from './draft.ts';
import type { AnalysisDataset } from './subject.ts';
import { TargetsCard } from './targets-card.tsx';
import { analysisWords } from './words.ts';

type Props = DraftProps<AnalysisDraft>;

function Kind({ draft, onChange }: Props) {
  const words = useWords(analysisWords);
  const { analysis: names } = useWords(settingWords);
  const field = bindDraft(draft, onChange);
  return (
    <Card title={names.analysis}>
      <div className="choices" role="radiogroup" aria-label={names.analysis}>
        {(['WEIBULL', 'MODES', 'ARRHENIUS'] as const).map((analysis) => (
          <Radio
            key={analysis}
            name="analysis"
            label={<b>{words.kinds[analysis]}</b>}
            description={words.kindNotes[analysis]}
            checked={draft.analysis === analysis}
            onChange={() => onChange({ analysis })}
          />
        ))}
      </div>
      {draft.analysis === 'ARRHENIUS' && (
        <div className="fields">
          <NumberField
            label={names.use_temperature}
            unit="°C"
            min={-100}
            max={500}
            {...field('useTemperature')}
            required
          />
        </div>
      )}
    </Card>
  );
}

function Method({ draft, onChange, dataset }: Props & { dataset: AnalysisDataset }) {
  const timeUnit = dataset.timeUnit ?? 'h';
  const hasLogs = dataset.loggedMotors.totalCount > 0;
  const modes = modeOptions({ named: dataset.failureModes, hasLogs, chosen: draft.mode }, useLanguage());
  const words = useWords(analysisWords);
  const { analysis: names } = useWords(settingWords);
  const field = bindDraft(draft, onChange);
  const list = { isList: true, description: words.listNote };
  return (
    <Card title={words.method}>
      <div className="fields">
        <NumberField label={names.confidence_level} unit="%" min={50} max={99} {...field('confidence')} required />
        <SelectField label={names.sides} options={words.sides} {...field('sides')} />
        <SelectField label={names.estimation_method} options={words.methods} {...field('method')} />
        {draft.method !== 'MLE' && <SelectField label={names.ranks} options={words.ranks} {...field('ranks')} />}
        {draft.method !== 'MLE' && <SelectField label={names.ties} options={words.ties} {...field('ties')} />}
        <SelectField label={names.bounds} options={words.bounds} {...field('bounds')} />
        <NumberField label={names.shape} description={words.shapeNote} min={0.05} max={100} {...field('shape')} />
        {draft.analysis !== 'MODES' && modes.length > 0 && (
          <SelectField
            label={names.mode}
            description={words.modeNote}
            options={[['', words.allModes], ...modes]}
            {...field('mode')}
          />
        )}
      </div>
      <Checkbox
        label={`${names.monte_carlo}: ${words.simulate}`}
        description={words.simulateNote}
        checked={draft.monteCarlo}
        onChange={({ target }) => onChange({ monteCarlo: target.checked })}
      />
      {draft.monteCarlo && (
        <div className="fields">
          <NumberField label={names.iterations} min={1} max={10_000_000} isWhole {...field('iterations')} required />
          <NumberField label={names.seed} min={0} max={2 ** 32 - 1} isWhole {...field('seed')} required />
        </div>
      )}
      <Fold title={words.more} isInUse={Boolean(draft.bLives || draft.ages || draft.horizons)}>
        <div className="fields">
          <NumberField label={names.b_life} unit="%" above={0} below={100} {...list} {...field('bLives')} />
          <NumberField label={names.age} unit={timeUnit} min={0} {...list} {...field('ages')} />
          <NumberField label={names.horizon} unit={timeUnit} above={0} {...list} {...field('horizons')} />
        </div>
      </Fold>
    </Card>
  );
}

export function SettingsPanel({ dataset, ...shared }: Props & { dataset: AnalysisDataset }) {
  const words = useWords(analysisWords);
  const { analysis: names } = useWords(settingWords);
  return (
    <>
      <Kind {...shared} />
      {dataset.loggedMotors.totalCount > 0 && (
        <Card title={names.failure_criteria} note={words.criteriaNote}>
          <JudgingFields {...shared} />
        </Card>
      )}
      <Method {...shared} dataset={dataset} />
      <TargetsCard {...shared} dataset={dataset} />
    </>
  );
}
