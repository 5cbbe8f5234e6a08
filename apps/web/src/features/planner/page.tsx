import { useDebouncedValue } from '@mantine/hooks';
import { PLAN_SETTINGS, type PlanResult } from '@motorlife/domain';
import { formatLifeUp, planSections, withUnit } from '@motorlife/export/content';
import { formatCount } from '@motorlife/messages';
import { Calculator } from 'lucide-react';
import { useEffect, useRef, useState } from 'react';
import { graphql, type Input } from '../../shared/api/graphql.ts';
import { NEVER_STALE, useGraphQuery } from '../../shared/api/queries.ts';
import { Refusal } from '../../shared/api/request.ts';
import { bindDraft } from '../../shared/forms/draft.ts';
import { SelectField } from '../../shared/forms/fields.tsx';
import { FormError } from '../../shared/forms/form-error.tsx';
import { readNumber } from '../../shared/forms/numbers.ts';
import { UnitField } from '../../shared/forms/unit-field.tsx';
import { SectionCard } from '../../shared/parts/blocks.tsx';
import { Card, Empty } from '../../shared/parts/card.tsx';
import { Tile } from '../../shared/parts/facts.tsx';
import { Loaded, Loading } from '../../shared/parts/loaded.tsx';
import { Page } from '../../shared/parts/page.tsx';
import { SettingField, SettingFields } from '../../shared/settings/fields.tsx';
import { useUrlDraft } from '../../shared/url/draft.ts';
import { currentLanguage } from '../../shared/words/language.ts';
import { settingName } from '../../shared/words/setting-names.ts';
import { commonWords } from '../../shared/words/words.ts';
import { EquivalentFields, TargetFields } from '../analysis/target-fields.tsx';
import { EXAMPLE, planDraft, planInput, TEST_SETTINGS } from './draft.ts';
import { plannerWords } from './words.ts';

const PlanQuery = graphql(`
  query Plan($input: TestPlanInput!) {
    testPlan(input: $input) {
      result
    }
  }
`);

function Plan({ input }: { input: Input<'TestPlanInput'> }) {
  const { units, test_time, failures_allowed } = PLAN_SETTINGS;
  const language = currentLanguage();
  const query = useGraphQuery(PlanQuery, { input }, NEVER_STALE);
  const { error } = query;
  if (error instanceof Refusal && error.settings?.length) return <FormError error={error} isLive />;
  return (
    <Loaded query={query} height={420}>
      {({ testPlan }) => {
        const plan = testPlan.result as PlanResult;
        const [answer, ...others] = planSections(plan, language);
        return (
          <>
            <SectionCard section={answer!} />
            <dl className="tiles three">
              <Tile name={units.label[language]} value={formatCount(plan.units)} />
              <Tile name={test_time.label[language]} value={withUnit(formatLifeUp(plan.test_time), plan.time_unit)} />
              <Tile name={failures_allowed.label[language]} value={formatCount(plan.failures_allowed)} />
            </dl>
            {others.map((section) => (
              <SectionCard key={section.title} section={section} />
            ))}
          </>
        );
      }}
    </Loaded>
  );
}

export default function PlannerPage() {
  const [draft, change] = useUrlDraft('plan', planDraft, EXAMPLE);
  const field = bindDraft(draft, change);
  const form = useRef<HTMLFormElement>(null);
  const draftText = JSON.stringify(draft);
  const [settledText] = useDebouncedValue(draftText, 200);
  // The fields are checked, and so show their problems, once typing has paused.
  const [checked, setChecked] = useState<{ draftText: string; isValid: boolean }>();
  useEffect(() => setChecked({ draftText: settledText, isValid: form.current!.checkValidity() }), [settledText]);
  const hasTooFewUnits =
    draft.known === 'units' && (readNumber(draft.units) ?? Infinity) <= (readNumber(draft.failures_allowed) ?? 0);
  function answer() {
    if (settledText !== draftText || checked?.draftText !== draftText) return <Loading height={420} />;
    return checked.isValid ? (
      <Plan input={planInput(draft)} />
    ) : (
      <Empty icon={Calculator} title={plannerWords.fillIn} />
    );
  }
  return (
    <Page title={commonWords.pages.planner} note={plannerWords.note}>
      <div className="columns side-main">
        <form ref={form} className="stack" onSubmit={(event) => event.preventDefault()}>
          <Card title={plannerWords.show}>
            <div className="fields narrow">
              <SettingField of={PLAN_SETTINGS.confidence_level} {...field('confidence_level')} />
              <UnitField label={settingName('time_unit')} {...field('time_unit')} />
            </div>
            <div className="fields narrow">
              <TargetFields draft={draft} onChange={change} equivalent={draft} timeUnit={draft.time_unit} />
            </div>
            <EquivalentFields
              draft={draft}
              onChange={change}
              timeUnit={draft.time_unit}
              isUsed={draft.lifeIn === 'equivalent'}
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
              <SettingField of={PLAN_SETTINGS.shape} {...field('shape')} required />
            </div>
          </Card>
        </form>
        <div className="stack" aria-live="polite">
          {answer()}
        </div>
      </div>
    </Page>
  );
}
