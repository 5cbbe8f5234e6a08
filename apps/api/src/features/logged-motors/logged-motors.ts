import { evidenceOf } from '@motorlife/domain';
import type { Message } from '@motorlife/messages';
import { naturalOrder } from '@motorlife/runner';
import type { LogGroup } from '@motorlife/runner';
import { Field, ObjectType } from 'type-graphql';
import { connectionOf } from '../../platform/graphql/connection.ts';
import type { Page, PageArgs, Slice } from '../../platform/graphql/connection.ts';
import type { Context } from '../../platform/graphql/context.ts';
import { checkPageSize, cursorOf, valuesOf } from '../../platform/graphql/keyset.ts';
import { MessageType } from '../../platform/graphql/messages.ts';
import type { DatasetRow } from '../../schema/datasets.ts';
import { datasetNow } from '../analyses/dataset-now.ts';
import { askedCriteria, judgingOf, outcomeOf } from '../detection/judge-motors.ts';
import type { Judging } from '../detection/judge-motors.ts';
import { FitRecord } from '../fits/trace-types.ts';
import type { AnalysisSettingsInput } from '../settings/inputs.ts';

@ObjectType('LoggedMotor', { description: "What a motor's logs and events come to under some criteria." })
class LoggedMotor {
  @Field(() => String, { description: 'Its serial number.' }) serial!: string;
  @Field(() => FitRecord, {
    nullable: true,
    description:
      "Its `time` is in hours, whatever the dataset's unit. Null if it could not be judged, or failed at age 0.",
  })
  record?: object;
  @Field(() => MessageType, { nullable: true, description: 'Why its logs could not be judged.' }) failure?: Message;
  @Field(() => [MessageType], {
    description: 'Those about this motor alone. A fit also has those that compare motors.',
  })
  warnings!: Message[];
}
export const LoggedMotorConnection = connectionOf('LoggedMotor', () => LoggedMotor);

function loggedMotor(serial: string, { judged, refusals }: Judging): LoggedMotor {
  const failure = refusals.get(serial);
  if (failure) return { serial, warnings: [], failure };
  const { record, warnings } = outcomeOf(judged, serial);
  return { serial, warnings, record: record && { ...record, motorSerial: serial, evidence: evidenceOf(record) } };
}

/** Only the page's motors are judged, and one that cannot be does not hide the others. */
export async function loggedMotors(
  context: Context,
  dataset: DatasetRow,
  page: PageArgs,
  input: AnalysisSettingsInput | null,
  only: string | null,
): Promise<Page<LoggedMotor>> {
  checkPageSize(context, page);
  const criteria = await askedCriteria(context.sql, dataset.designId, input);
  const { groups } = await datasetNow(context.platform.database, dataset.id);
  const groupOf = new Map(groups.flatMap((group) => group.motors.map((serial) => [serial, group] as const)));
  const last = page.after ? String(valuesOf(page.after, ['text'])[0]) : null;
  const serials = [...groupOf.keys()].filter((serial) => only === null || serial === only);
  const rest = serials.filter((serial) => last === null || naturalOrder(serial, last) > 0);

  async function judgePage(): Promise<Slice<LoggedMotor>> {
    const judgings = new Map<LogGroup, Judging>();
    const edges = [];
    for (const serial of rest.sort(naturalOrder).slice(0, page.first)) {
      const group = groupOf.get(serial)!;
      if (!judgings.has(group))
        judgings.set(group, await judgingOf(context.platform.database.sql, context, group, criteria));
      edges.push({ node: loggedMotor(serial, judgings.get(group)!), cursor: cursorOf([serial]) });
    }
    return { edges, hasNextPage: rest.length > edges.length };
  }
  let slice: Promise<Slice<LoggedMotor>> | undefined;
  return { count: () => serials.length, slice: () => (slice ??= judgePage()) };
}
