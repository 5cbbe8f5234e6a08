import type { Mission, WithStresses } from '@motorlife/domain';
import { refusal } from '@motorlife/messages';
import { findInputs, readMission } from '@motorlife/runner';

/** The one file that a setting names, with `dispose` to remove the copy of a pipe. */
export async function findNamedFile(setting: 'events' | 'mission', path: string | undefined) {
  if (path === undefined) return undefined;
  const { inputs, dispose } = await findInputs([path]);
  if (inputs.length === 1) return { input: inputs[0]!, dispose };
  dispose();
  throw refusal('invalid_setting', { setting, value: `"${path}"`, allowed: 'FILE' });
}

/** The mission that the settings name, for a command that reads no other file. */
export async function missionOf(
  settings: WithStresses & { readonly mission?: string | undefined },
): Promise<Mission | undefined> {
  const found = await findNamedFile('mission', settings.mission);
  try {
    return found && (await readMission(found.input.source, settings));
  } finally {
    found?.dispose();
  }
}
