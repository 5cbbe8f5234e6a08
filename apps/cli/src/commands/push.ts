import { dirname, relative } from 'node:path';
import { checkRequest } from '@motorlife/analysis';
import { parseSettings, type Settings } from '@motorlife/domain';
import { message, refusal } from '@motorlife/messages';
import { columnsUnderStresses, findInputs, type Input } from '@motorlife/runner';
import { loadSettings } from '../config/load-settings.ts';
import { EXIT, exitFor } from '../output/exit-code.ts';
import { jsonPieces } from '../output/json.ts';
import type { Terminal } from '../output/terminal.ts';
import { asMessage, Client } from '../remote/client.ts';
import { datasetIdOf } from '../remote/dataset.ts';
import { awaitJob, startAnalysis, startImport, type Job } from '../remote/jobs.ts';
import { isMissionFile, storedMissionOf } from '../remote/mission.ts';
import { checkReadable, type Uploaded } from '../remote/preview.ts';
import { judgeRequirements } from '../remote/requirements.ts';
import { inputsOf } from '../remote/settings.ts';
import { checkUnits } from '../remote/units.ts';
import { nameOf, uploadAll } from '../remote/upload.ts';
import { findNamedFile } from './named-files.ts';

type Flags = Partial<
  Record<'server' | 'token' | 'design' | 'dataset' | 'config' | 'mission', string> &
    Record<'create' | 'replace' | 'append' | 'read_anew' | 'drop_corrections', boolean> &
    Record<'analyze' | 'trial' | 'wait' | 'require_target' | 'json', boolean> & { input: string[] }
>;

/** What the steps of one push work with. */
interface Push {
  readonly flags: Flags;
  readonly settings: Settings;
  readonly client: Client;
  readonly datasetId: string;
  readonly terminal: Terminal;
}

function needed<T>(flag: string, value: T | undefined): T {
  if (!value) throw refusal('flag_needed', { flag });
  return value;
}

function checkFlags(flags: Flags, settings: Settings): void {
  checkRequest(settings);
  if (flags.replace && flags.append) throw refusal('flags_conflict', { first: '--replace', second: '--append' });
  if (flags.require_target && !flags.wait) throw refusal('flag_needed', { flag: '--wait' });
  if (settings.by !== undefined) throw refusal('flags_conflict', { first: 'push', second: 'by' });
}

function clientOf(flags: Flags): Client {
  const url = flags.server ?? (process.env.MOTORLIFE_SERVER || 'http://127.0.0.1:4000');
  const token = needed('--token (MOTORLIFE_TOKEN)', flags.token ?? process.env.MOTORLIFE_TOKEN);
  return new Client(url.replace(/\/+$/, ''), token);
}

function overlapOf({ replace, append }: Flags): string | null {
  if (replace) return 'REPLACE';
  return append ? 'APPEND' : null;
}

/** Imports files, and gives what became of each. */
async function importFiles({ flags, client, datasetId, terminal }: Push, uploaded: Uploaded) {
  const jobId = await startImport(client, {
    datasetId,
    ...uploaded,
    overlap: overlapOf(flags),
    readAnew: flags.read_anew,
    dropCorrections: flags.drop_corrections,
  });
  const { files } = await awaitJob(client, jobId, terminal);
  return files;
}

function tallyOf(files: Job['files']) {
  const count = (outcome: string) => files.filter((file) => file.outcome === outcome).length;
  return {
    added: count('ADDED'),
    extended: count('EXTENDED'),
    replaced: count('REPLACED'),
    unchanged: count('UNCHANGED'),
  };
}

/** The name or id by which the server knows the mission of the settings. */
async function missionOf({ flags, settings, client, datasetId, terminal }: Push): Promise<string | undefined> {
  const { mission } = settings;
  if (!isMissionFile(mission)) {
    // A config file's mission has been taken for a path beside that file.
    return flags.mission ?? (mission && relative(dirname(flags.config!), mission));
  }
  const { input, dispose } = (await findNamedFile('mission', mission))!;
  try {
    return await storedMissionOf(client, datasetId, input, terminal);
  } finally {
    dispose();
  }
}

/** Starts an analysis if the flags ask for one, and with `--wait` gives its fit. */
async function analyze(push: Push, given: object) {
  const { flags, settings, client, datasetId, terminal } = push;
  if (!flags.analyze && !flags.trial && !flags.wait) return { jobId: null, fit: null };
  await checkUnits(client, datasetId, settings);
  const input = { ...given, mission: await missionOf(push) };
  const jobId = await startAnalysis(client, { datasetId, settings: input, isTrial: flags.trial === true });
  const job = flags.wait ? await awaitJob(client, jobId, terminal) : null;
  return { jobId, fit: job?.fit ?? null };
}

/** Reports the warnings of a fit and any requirements that it must meet and does not. Gives the exit code. */
async function conclude({ flags, settings, client, terminal }: Push, fit: NonNullable<Job['fit']>): Promise<number> {
  for (const warning of fit.result.warnings) terminal.report('warning', asMessage(warning));
  if (!flags.require_target) return EXIT.done;
  if (settings.target !== undefined) return exitFor([fit.result], true);
  const { reasons, cautions } = await judgeRequirements(client, fit.id);
  for (const caution of cautions) terminal.report('warning', caution);
  for (const reason of reasons) terminal.report('error', reason);
  return reasons.length > 0 ? EXIT.notMet : EXIT.done;
}

export async function pushCommand(flags: Flags, terminal: Terminal): Promise<number> {
  const raw = await loadSettings(flags);
  const settings = parseSettings(raw);
  terminal.language = settings.language;
  checkFlags(flags, settings);
  const client = clientOf(flags);
  const names = { design: needed('--design', flags.design), dataset: needed('--dataset', flags.dataset) };

  const excluded = [settings.events, settings.mission, flags.config].filter((path) => path !== undefined);
  const found = await findInputs(needed('--input', flags.input), excluded);
  const events = settings.events === undefined ? undefined : await findInputs([settings.events]);
  try {
    for (const warning of found.warnings) terminal.report('warning', warning);
    const column = await columnsUnderStresses(found.inputs, settings);
    const { reading, analysis } = column
      ? inputsOf({ ...raw, column }, { ...settings, column })
      : inputsOf(raw, settings);
    const upload = async (inputs: readonly Input[], reading: object): Promise<Uploaded> => ({
      fileIds: await uploadAll(client, inputs, terminal),
      names: inputs.map(nameOf),
      reading,
    });
    // A slip in a name is told before any upload, and files that are refused leave no empty design behind.
    const knownId = flags.create ? null : await datasetIdOf(client, names, null);
    const eventsReading = { kind: 'EVENTS', encoding: settings.encoding, decimal: settings.decimal };
    const data = await upload(found.inputs, reading);
    const labEvents = events && (await upload(events.inputs, eventsReading));
    async function checkFiles() {
      await checkReadable(client, data);
      if (labEvents) await checkReadable(client, labEvents);
    }
    const datasetId = knownId ?? (await datasetIdOf(client, names, checkFiles));
    const push = { flags, settings, client, datasetId, terminal };
    const dataFiles = await importFiles(push, data);
    const eventFiles = labEvents ? await importFiles(push, labEvents) : [];
    const files = tallyOf([...dataFiles, ...eventFiles]);
    if (!flags.json) await terminal.say(message('pushed', files));

    const { jobId, fit } = await analyze(push, analysis);
    if (flags.json) {
      const fitFields = { fit_id: fit?.id ?? null, result: fit?.result ?? null };
      await terminal.print(jsonPieces({ dataset_id: datasetId, files, job_id: jobId, ...fitFields }));
    } else if (fit) {
      const { text } = await client.ask<{ text: string }>('query($id: ID!) { fit(id: $id) { text } }', { id: fit.id });
      await terminal.print(`${text}\n${client.url}/fits/${fit.id}/report.html`);
    } else if (jobId) {
      await terminal.say(message('analysis_queued', { id: jobId }));
    }
    return fit ? await conclude(push, fit) : EXIT.done;
  } finally {
    found.dispose();
    events?.dispose();
  }
}
