import { evidenceOf } from '@motorlife/domain';
import { naturalOrder, type LogGroup } from '@motorlife/runner';
import { cursorOf, valuesOf } from '../../platform/access/cursors.ts';
import { checkPageSize, lazily, type Page, type PageRequest, type Slice } from '../../platform/access/pages.ts';
import type { Scope } from '../../platform/access/scope.ts';
import type { DatasetRow } from '../../schema/datasets.ts';
import { datasetNow } from '../analyses/dataset-now.ts';
import { askedCriteria, judgingOf, outcomeOf, type Judging } from '../detection/judge-motors.ts';
import type { AnalysisSettingsInput } from '../settings/inputs.ts';
import { LoggedMotor } from './types.ts';

function loggedMotor(serial: string, { judged, refusals }: Judging): LoggedMotor {
  const failure = refusals.get(serial);
  if (failure) return { serial, warnings: [], failure };
  const { record, warnings } = outcomeOf(judged, serial);
  return { serial, warnings, record: record && { ...record, motorSerial: serial, evidence: evidenceOf(record) } };
}

/** Only the page's motors are judged, and one that cannot be does not hide the others. */
export async function loggedMotors(
  scope: Scope,
  dataset: DatasetRow,
  page: PageRequest,
  input: AnalysisSettingsInput | null,
  onlySerial: string | null,
): Promise<Page<LoggedMotor>> {
  checkPageSize(scope, page);
  const criteria = await askedCriteria(scope.sql, dataset.designId, input);
  const { groups } = await datasetNow(scope.platform.database, dataset.id);
  const groupOf = new Map(groups.flatMap((group) => group.motors.map((serial) => [serial, group] as const)));
  const last = page.after ? String(valuesOf(page.after, ['text'])[0]) : null;
  const serials = [...groupOf.keys()].filter((serial) => onlySerial === null || serial === onlySerial);
  const remaining = serials.filter((serial) => last === null || naturalOrder(serial, last) > 0);

  async function judgePage(): Promise<Slice<LoggedMotor>> {
    const judgings = new Map<LogGroup, Judging>();
    const edges = [];
    for (const serial of remaining.sort(naturalOrder).slice(0, page.first)) {
      const group = groupOf.get(serial)!;
      if (!judgings.has(group)) judgings.set(group, await judgingOf(scope.sql, scope, group, criteria));
      edges.push({ node: loggedMotor(serial, judgings.get(group)!), cursor: cursorOf([serial]) });
    }
    return { edges, hasNextPage: remaining.length > edges.length };
  }
  return { count: () => serials.length, slice: lazily(judgePage) };
}
