import { evidenceOf } from '@motorlife/domain';
import { naturalOrder, recordsOfGroups, type JudgedGroup, type LogGroup } from '@motorlife/runner';
import { cursorOf, valuesOf } from '../../platform/access/cursors.ts';
import { checkPageSize, lazily, type Page, type PageRequest, type Slice } from '../../platform/access/pages.ts';
import type { Scope } from '../../platform/access/scope.ts';
import type { DatasetRow } from '../../schema/datasets.ts';
import type { ImportRow } from '../../schema/imports.ts';
import { datasetNow } from '../analyses/dataset-now.ts';
import { cachedOf } from '../detection/cache.ts';
import { askedCriteria, judgingOf, outcomeOf, type Judging } from '../detection/judge-motors.ts';
import type { AnalysisSettingsInput } from '../settings/inputs.ts';
import { LoggedMotor } from './types.ts';

const GROUPS_IN_A_STATEMENT = 100;

/** An import reads a log's times and motors alone, so the columns that it used are no sensors. */
function sensorHeaders(serial: string, files: readonly ImportRow[]): string[] {
  const headers = files.flatMap(({ log, columns }) =>
    log?.motors.includes(serial) ? log.headers.filter((header) => !columns.some((use) => use.header === header)) : [],
  );
  return [...new Set(headers)];
}

function loggedMotor(serial: string, headers: string[], { judged, refusals }: Judging): LoggedMotor {
  const failure = refusals.get(serial);
  if (failure) return { serial, headers, warnings: [], isRemoved: false, failure };
  const { record, warnings } = outcomeOf(judged, serial);
  const used = record && { ...record, motorSerial: serial, evidence: evidenceOf(record) };
  return { serial, headers, warnings, record: used, isRemoved: record?.isRemoved === true };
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
  const { groups, files } = await datasetNow(scope.platform.database, dataset.id);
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
      const node = loggedMotor(serial, sensorHeaders(serial, files), judgings.get(group)!);
      edges.push({ node, cursor: cursorOf([serial]) });
    }
    return { edges, hasNextPage: remaining.length > edges.length };
  }
  return { count: () => serials.length, slice: lazily(judgePage) };
}

/** The comparison of motors needs no traces, which are most of what is kept of each. */
const withoutTraces = (group: JudgedGroup): JudgedGroup => ({
  ...group,
  motors: group.motors.map((motor) => ({ ...motor, detection: { ...motor.detection, traces: [] } })),
});

/** The motors that a fit would warn of as `ended_early`. That takes the ends of all the logs. */
export async function suspectMotors(scope: Scope, dataset: DatasetRow, input: AnalysisSettingsInput | null) {
  const criteria = await askedCriteria(scope.sql, dataset.designId, input);
  const { groups } = await datasetNow(scope.platform.database, dataset.id);
  const judged: JudgedGroup[] = [];
  for (let from = 0; from < groups.length; from += GROUPS_IN_A_STATEMENT) {
    const some = groups.slice(from, from + GROUPS_IN_A_STATEMENT);
    const cached = await cachedOf(scope.sql, some, criteria);
    for (const [index, group] of some.entries())
      judged.push(withoutTraces(cached[index] ?? (await judgingOf(scope.sql, scope, group, criteria)).judged));
  }
  const { warnings } = recordsOfGroups(judged, { inputs: [], warnings: [] });
  const suspects = warnings.flatMap(({ code, params }) => (code === 'ended_early' ? params.motors : []));
  return suspects.map(({ motor }) => motor).sort(naturalOrder);
}
