import { Arg, Authorized, Ctx, ID, Mutation, Resolver } from 'type-graphql';
import type { Context } from '../../platform/graphql/context.ts';
import { COST } from '../../platform/graphql/cost.ts';
import { ExpectedArg } from '../../platform/graphql/expected-arg.ts';
import { payloadOf } from '../../platform/graphql/messages.ts';
import { findOrCreateMission } from './find-or-create.ts';
import { archiveMission, changeNote, createMission, reviseMission } from './service.ts';
import { Mission, MissionInput } from './types.ts';

const MissionPayload = payloadOf('MissionPayload', { mission: [() => Mission, 'The mission.'] });
const FoundMissionPayload = payloadOf('FoundMissionPayload', {
  mission: [() => Mission, 'The mission.'],
  isNew: [() => Boolean, 'Whether it was made just now.'],
});

const MissionIdArg = Arg('id', () => ID, { description: 'The mission.' });
const FileIdArg = Arg('fileId', () => ID, { description: 'A table or a log, from `POST /files`.' });

@Resolver()
export class MissionChangeResolver {
  @Authorized('engineer')
  @Mutation(() => MissionPayload, { complexity: COST.wholeFile, description: 'Makes a mission from an upload.' })
  async missionCreate(
    @Arg('input', () => MissionInput, { description: 'The mission.' }) input: MissionInput,
    @Ctx() { scope }: Context,
  ) {
    return { mission: await createMission(scope, input) };
  }

  @Authorized('engineer')
  @Mutation(() => FoundMissionPayload, {
    complexity: COST.wholeFile,
    description:
      "Gives the mission that has this file, or a table that reads alike, and else makes one. It never revises a mission, and refuses a file that is only an earlier revision's.",
  })
  missionFindOrCreate(
    @FileIdArg fileId: string,
    @Arg('name', () => String, { description: "For a new one. If it is taken, the start of the file's hash is added." })
    name: string,
    @Arg('designId', () => ID, { nullable: true, description: "Of several, one that this design's requirements name." })
    designId: string | null,
    @Ctx() { scope }: Context,
  ) {
    return findOrCreateMission(scope, { fileId, name, designId });
  }

  @Authorized('engineer')
  @Mutation(() => MissionPayload, {
    complexity: COST.wholeFile,
    description:
      'Gives a mission a new file, as its next revision. The fits under earlier ones become stale, and the requirements that name it are judged under the new one.',
  })
  async missionRevise(
    @MissionIdArg id: string,
    @FileIdArg fileId: string,
    @Arg('reason', () => String, { description: 'Why, for the audit trail.' }) reason: string,
    @ExpectedArg('revision') expected: unknown,
    @Ctx() { scope }: Context,
  ) {
    return { mission: await reviseMission(scope, id, fileId, reason, expected) };
  }

  @Authorized('engineer')
  @Mutation(() => MissionPayload, { description: "Changes a mission's note." })
  async missionUpdate(
    @MissionIdArg id: string,
    @Arg('note', () => String, { description: 'An empty one clears it.' }) note: string,
    @ExpectedArg('note, revision') expected: unknown,
    @Ctx() { scope }: Context,
  ) {
    return { mission: await changeNote(scope, id, note, expected) };
  }

  @Authorized('engineer')
  @Mutation(() => MissionPayload, {
    description: 'Closes a mission to new uses. It is refused while a requirement of an open design names it.',
  })
  async missionArchive(@MissionIdArg id: string, @Ctx() { scope }: Context) {
    return { mission: await archiveMission(scope, id, true) };
  }

  @Authorized('engineer')
  @Mutation(() => MissionPayload, { description: 'Opens an archived mission again.' })
  async missionUnarchive(@MissionIdArg id: string, @Ctx() { scope }: Context) {
    return { mission: await archiveMission(scope, id, false) };
  }
}
