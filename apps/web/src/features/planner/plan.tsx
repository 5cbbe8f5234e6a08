import { PLAN_SETTINGS, type PlanResult } from '@motorlife/domain';
import { formatLifeUp, planSections, withUnit } from '@motorlife/export/content';
import { formatCount } from '@motorlife/messages';
import { graphql, type Input } from '../../shared/api/graphql.ts';
import { NEVER_STALE, useGraphQuery } from '../../shared/api/queries.ts';
import { Refusal } from '../../shared/api/request.ts';
import { FormError } from '../../shared/forms/form-error.tsx';
import { SectionCard } from '../../shared/parts/blocks.tsx';
import { Tile } from '../../shared/parts/facts.tsx';
import { Loaded } from '../../shared/parts/loaded.tsx';
import { currentLanguage } from '../../shared/words/language.ts';

const PlanQuery = graphql(`
  query Plan($input: TestPlanInput!) {
    testPlan(input: $input) {
      result
    }
  }
`);

export function Plan({ input }: { input: Input<'TestPlanInput'> }) {
  const { units, test_time, failures_allowed } = PLAN_SETTINGS;
  const language = currentLanguage();
  // A mission may get a new revision.
  const query = useGraphQuery(PlanQuery, { input }, input.mission ? {} : NEVER_STALE);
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
