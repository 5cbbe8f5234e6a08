import { FieldGroup } from '../../shared/forms/fields.tsx';
import { Card } from '../../shared/parts/card.tsx';
import { Notice } from '../../shared/parts/notice.tsx';
import { settingName } from '../../shared/words/setting-names.ts';
import { JudgingFields } from '../criteria/judging-fields.tsx';
import { StressRows } from '../stresses/stress-rows.tsx';
import { isInService, type PanelProps } from './draft.ts';
import { MethodCard } from './method-card.tsx';
import { modelWords } from './model-words.ts';
import { ModesCard } from './modes-card.tsx';
import { lacksFailures } from './offers.ts';
import { QuestionCard } from './question-card.tsx';
import { ServiceCard } from './service-card.tsx';
import { TargetsCard } from './targets-card.tsx';
import { analysisWords } from './words.ts';

function StressesCard({ draft, onChange, dataset }: PanelProps) {
  return (
    <Card title={settingName('stress')} note={modelWords.stressesNote}>
      {dataset.stressColumns.length === 0 && <Notice tone="warn">{modelWords.noColumns}</Notice>}
      <FieldGroup name="stress" label={settingName('stress')}>
        <StressRows
          stresses={draft.stress}
          onChange={(stress) => onChange({ stress })}
          columns={dataset.stressColumns}
          lacksFailures={lacksFailures(draft, dataset)}
          isNeeded
        />
      </FieldGroup>
    </Card>
  );
}

/** The question comes first, and each card after it only if that question needs it. */
export function SettingsPanel(props: PanelProps) {
  const { draft, dataset } = props;
  return (
    <>
      <QuestionCard {...props} />
      {dataset.loggedMotors.totalCount > 0 && (
        <Card title={settingName('failure_criteria')} note={analysisWords.criteriaNote}>
          <JudgingFields {...props} />
        </Card>
      )}
      {draft.analysis === 'stress' && <StressesCard {...props} />}
      {draft.analysis === 'modes' && <ModesCard {...props} />}
      {isInService(draft) && <ServiceCard {...props} />}
      <TargetsCard {...props} />
      <MethodCard {...props} />
    </>
  );
}
