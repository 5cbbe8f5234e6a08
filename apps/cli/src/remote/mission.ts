import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { message } from '@motorlife/messages';
import type { Input } from '@motorlife/runner';
import type { Terminal } from '../output/terminal.ts';
import { USER_ERRORS, type Client } from './client.ts';
import { nameOf, uploadAll } from './upload.ts';

const DESIGN = `query($id: ID!) { dataset(id: $id) { design { id } } }`;
const FIND_OR_CREATE = `mutation($fileId: ID!, $name: String!, $designId: ID) {
  missionFindOrCreate(fileId: $fileId, name: $name, designId: $designId) { mission { id name } isNew ${USER_ERRORS} } }`;

interface Found {
  readonly mission: { readonly id: string; readonly name: string };
  readonly isNew: boolean;
}

/** The setting `mission` is a file if there is one at that path. Otherwise it names a mission that the server has. */
export const isMissionFile = (path: string | undefined): path is string =>
  path !== undefined && (path === '-' || existsSync(path));

/** Sends a mission's file, and gives the id of the stored mission that has its content. */
export async function storedMissionOf(client: Client, datasetId: string, input: Input, terminal: Terminal) {
  const [fileId] = await uploadAll(client, [input], terminal);
  const { design } = await client.ask<{ design: { id: string } }>(DESIGN, { id: datasetId });
  const name = basename(nameOf(input));
  const { mission, isNew } = await client.ask<Found>(FIND_OR_CREATE, { fileId, name, designId: design.id });
  if (isNew && mission.name !== name)
    terminal.report('warning', message('mission_stored_apart', { file: name, mission: mission.name }));
  return mission.id;
}
