import type { PlanResult } from '@motorlife/domain';
import { formatLifeUp, planSections, withUnit } from '@motorlife/export/content';
import { formatCount } from '@motorlife/messages';
import { graphql } from '../../shared/api/graphql.ts';
import type { Input } from '../../shared/api/graphql.ts';
import { NEVER_STALE, useGraphQuery } from '../../shared/api/queries.ts';
import { SectionCard } from '../../shared/parts/blocks.tsx';
import { Tile } from '../../shared/parts/facts.tsx';
import { Loaded } from '../../shared/parts/loaded.tsx';
import { useLanguage, useWords } from '../../shared/words/language.ts';
import { plannerWords } from './words.ts';

const PlanQuery = graphql(`
  query Plan($input: TestPlanInput!) {
    testPlan(input: $input) {
      result
    }
  }
`);

export function Plan({ input }: { input: Input<'TestPlanInput'> }) {
  const words = useWords(plannerWords);
  const language = useLanguage();
  return (
    <Loaded query={useGraphQuery(PlanQuery, { input }, NEVER_STALE)} height={420}>
      {({ testPlan }) => {
        const plan = testPlan.result as PlanResult;
        const [answer, ...others] = planSections(plan, language);
        return (
          <>
            <SectionCard section={answer!} />
            <dl className="tiles three">
              <Tile name={words.units} value={formatCount(plan.units)} />
              <Tile name={words.time} value={withUnit(formatLifeUp(plan.test_time), plan.time_unit)} />
              <Tile name={words.failures} value={formatCount(plan.failures_allowed)} />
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
