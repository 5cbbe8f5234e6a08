import { summaryOf, type Estimate } from '@motorlife/domain';
import type { Scope } from '../../platform/access/scope.ts';
import type { FitRow } from '../../schema/fits.ts';
import { draftsAfter } from '../fits/headline.ts';
import { judgeRecords, orUnjudged } from './judge-records.ts';
import { requirementsInForce } from './verdicts.ts';

const b10Of = ({ result }: FitRow): Estimate => summaryOf(result).b10;

/** Lives under other conditions in service differ without disagreeing. */
const serviceOf = ({ mission, settings }: FitRow): string => mission?.fileId ?? settings.use?.toSorted().join() ?? '';

function isOutside({ estimate }: Estimate, { lower, upper }: Estimate): boolean {
  return estimate !== null && (estimate < (lower ?? 0) || estimate > (upper ?? Infinity));
}

/** The verdicts are those of each fit's own records: that the earlier one is stale is no disagreement. */
async function disagree(scope: Scope, earlier: FitRow, draft: FitRow): Promise<boolean> {
  if (serviceOf(draft) === serviceOf(earlier) && isOutside(b10Of(draft), b10Of(earlier))) return true;
  const requirements = await requirementsInForce(scope, earlier);
  const verdictsOf = (fit: FitRow) =>
    Promise.all(
      requirements.map(
        async (requirement) => (await orUnjudged(judgeRecords(scope, fit, requirement))).result?.verdict,
      ),
    );
  const [before, after] = await Promise.all([verdictsOf(earlier), verdictsOf(draft)]);
  return after.some((verdict, index) => verdict !== undefined && verdict !== before[index]);
}

/** The draft to point out beside a fit of the whole motor. */
export async function newerDraft(scope: Scope, fit: FitRow) {
  if (fit.settings.mode !== undefined) return undefined;
  const drafts = await draftsAfter(scope, fit);
  const weighed = await Promise.all(
    drafts.map(async (draft) => ({ fit: draft, disagrees: await disagree(scope, fit, draft) })),
  );
  return weighed.find(({ disagrees }) => disagrees) ?? weighed[0];
}
