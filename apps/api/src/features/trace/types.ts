import { amendmentText } from '@motorlife/export';
import { ActorType } from '../../platform/graphql/actor-type.ts';
import { checkpointOf } from '../audit/entries.ts';
import type { FitRow } from '../../schema/fits.ts';
import { connectionOf, PageArgs, pageCost } from '../../platform/graphql/connection.ts';
import type { Context } from '../../platform/graphql/context.ts';
import {
  Args,
  Ctx,
  DateTime,
  enumOf,
  field,
  Float,
  ID,
  Int,
  Json,
  objectType,
  optional,
  Root,
} from '../../platform/graphql/declare.ts';
import { listPage, pageOf } from '../../platform/graphql/keyset.ts';
import { MessageType } from '../../platform/graphql/messages.ts';
import { imports } from '../../schema/imports.ts';
import { ImportConnection } from '../imports/types.ts';
import type { TracedAmendment } from './basis.ts';
import { heldIn } from './evidence-lines.ts';
import { storedBasis } from './stored-basis.ts';

const Subject = enumOf('AmendmentSubject', 'What a person changed.', {
  failure_record: 'A failure record.',
  motor_event: 'A motor event, which overrides what the sensors say.',
  test_run: 'The temperature of a test run.',
  file: 'An imported file, with all that was read from it.',
});
const Action = enumOf('AmendmentAction', 'What a person did.', {
  added: 'Entered or imported an event.',
  corrected: 'Changed its values.',
  excluded: 'Left it out.',
  restored: 'Counted it again, or imported a file again that had been taken out.',
  removed: 'Took the file out.',
  replaced: 'Put another file in its place.',
});

@objectType('Amendment', 'Something that a person corrected, left out or overrode before a fit was made.')
class Amendment {
  @field(() => Subject, 'What kind of thing.') subject!: string;
  @field(() => ID, 'Its id: that of a `FailureRecord`, a `MotorEvent`, a `TestRun` or an `Import`.') id!: string;
  @field(() => Action, 'What was done.') action!: string;
  @optional(() => String, "The motor's serial number.") motor?: string;
  @optional(() => String, 'The name of the file that it came from.') file?: string;
  @optional(() => Int, 'Its line there.') line?: number;
  @optional(() => Json, 'Its fields before.') before?: object;
  @field(() => Json, 'Its fields after. For a file, `revisedRows`: how many corrections and exclusions went with it.')
  after!: object;
  @optional(() => String, 'Why. Null for what an import did.') reason?: string;
  @field(() => ActorType, 'Who.') actor!: object;
  @field(() => Float, 'Its entry in the trail.') sequence!: number;

  @field(() => DateTime, 'When.')
  at(@Root() { at }: TracedAmendment) {
    return new Date(at);
  }

  @field(() => String, 'What was done to what, in words.')
  text(@Root() amendment: TracedAmendment & { timeUnit: string }, @Ctx() { language }: Context) {
    return amendmentText(amendment, amendment.timeUnit, language);
  }
}
const AmendmentConnection = connectionOf('Amendment', () => Amendment);

@objectType('FitTrace', 'What a fit rests on, beside its `settings`, `engineVersion` and `records`.')
export class FitTrace {
  @field(() => ActorType, 'Who ran it.') author!: object;

  @optional(() => String, "`SEQUENCE:HASH` of the fit's own entry, as its report prints it. Null if that is lost.", 5)
  checkpoint(@Root() { id }: FitRow, @Ctx() { sql }: Context) {
    return checkpointOf(sql, `fit:${id}`);
  }

  @field(() => ImportConnection, 'The files that counted, with how each was read.', pageCost)
  imports(@Root() fit: FitRow, @Args(() => PageArgs) page: PageArgs, @Ctx() context: Context) {
    return pageOf(context, page, imports, { where: heldIn(fit.datasetId, fit.datasetVersion), by: ['addedIn'] });
  }

  @field(
    () => AmendmentConnection,
    'What people corrected, left out or overrode, oldest first.',
    (given) => 2000 + pageCost(given),
  )
  amendments(@Root() fit: FitRow, @Args(() => PageArgs) page: PageArgs, @Ctx() context: Context) {
    return listPage(context, page, async (from, length) => {
      const { amendments } = await storedBasis(context.platform.database.sql, fit);
      const items = amendments.slice(from, from + length).map((one) => ({ ...one, timeUnit: fit.result.time_unit }));
      return { items, total: amendments.length };
    });
  }
}

@objectType('ReproducedDifference', 'A value that came out otherwise.')
class ReproducedDifference {
  @field(() => String, 'Such as `b_lives[B10].lower` or `records[M07].time`.') path!: string;
  @optional(() => Json, 'In the fit.') stored?: unknown;
  @optional(() => Json, 'Now.') reproduced?: unknown;
}

@objectType('Reproduction', 'A fit made again from its stored files and the trail.')
export class ReproductionType {
  @field(() => Boolean, 'Whether each record and each number came out the same, to nine digits.') matches!: boolean;
  @field(() => [ReproducedDifference], 'The first 100 that did not.') differences!: object[];
  @optional(() => MessageType, 'Why it gave no result, such as a stored file that is damaged.') failure?: object;
  @field(() => String, 'The release of Motorlife that made it again.') engineVersion!: string;
  @field(() => String, 'The release that made the fit.') madeBy!: string;
  @optional(() => MessageType, 'Set if it does not match because the two releases differ, and no file is damaged.')
  explanation?: object;
}
