import { checkRequest, parseSettings } from '@motorlife/domain';
import { message, refusal, word } from '@motorlife/messages';
import { findInputs } from '@motorlife/runner';
import type { Input } from '@motorlife/runner';
import { mergeSettings } from '../config.ts';
import type { RawSettings } from '../config.ts';
import { jsonPieces } from '../json.ts';
import { Client, known } from '../push/client.ts';
import { ANALYZE, awaitJob, datasetIdOf, IMPORT } from '../push/remote.ts';
import type { Started } from '../push/remote.ts';
import { unmetRequirements } from '../push/requirements.ts';
import { inputsOf } from '../push/settings.ts';
import { checkUnits } from '../push/units.ts';
import { nameOf, uploadAll } from '../push/upload.ts';
import { exitFor } from '../require-target.ts';
import { EXIT } from '../run.ts';
import type { Terminal } from '../terminal.ts';

type Flags = RawSettings &
  Partial<Record<'read_anew' | 'drop_corrections', boolean>> &
  Partial<Record<'server' | 'token' | 'design' | 'dataset' | 'config', string>> &
  Partial<
    Record<'create' | 'replace' | 'append' | 'analyze' | 'trial' | 'wait' | 'require_target' | 'json', boolean>
  > & {
    input?: string[];
  };

function needed<T>(flag: string, value: T | undefined): T {
  if (!value) throw refusal('flag_needed', { flag });
  return value;
}

export async function pushCommand(flags: Flags, terminal: Terminal): Promise<number> {
  const {
    server,
    token,
    design,
    dataset,
    config,
    create,
    replace,
    append,
    read_anew: readAnew,
    drop_corrections: dropCorrections,
    analyze,
    trial,
    wait,
    require_target,
    json,
    input,
    ...given
  } = flags;
  const raw = await mergeSettings(config, given);
  const settings = parseSettings(raw);
  terminal.language = settings.language;
  checkRequest(settings);
  if (replace && append) throw refusal('flags_conflict', { first: '--replace', second: '--append' });
  if (require_target && !wait) throw refusal('flag_needed', { flag: '--wait' });
  if (settings.by !== undefined) throw refusal('flags_conflict', { first: 'push', second: 'by' });
  const url = (server ?? (process.env.MOTORLIFE_SERVER || 'http://127.0.0.1:4000')).replace(/\/+$/, '');
  const client = new Client(url, needed('--token (MOTORLIFE_TOKEN)', token ?? process.env.MOTORLIFE_TOKEN));
  const names = [needed('--design', design), needed('--dataset', dataset)] as const;
  const { reading, analysis } = inputsOf(raw, settings);

  const found = await findInputs(
    needed('--input', input),
    [settings.events, config].filter((path) => path !== undefined),
  );
  const events = settings.events === undefined ? undefined : await findInputs([settings.events]);
  try {
    for (const warning of found.warnings) terminal.report('warning', warning);
    const datasetId = await datasetIdOf(client, ...names, create === true);
    const send = async (inputs: readonly Input[], how: object) => {
      const fileIds = await uploadAll(client, inputs, terminal);
      const overlap = replace ? 'REPLACE' : append ? 'APPEND' : null;
      const started = await client.ask<Started>(IMPORT, {
        datasetId,
        fileIds,
        names: inputs.map(nameOf),
        reading: how,
        overlap,
        readAnew,
        dropCorrections,
      });
      return (await awaitJob(client, started, terminal)).files;
    };
    const { encoding, decimal } = settings;
    const files = [
      ...(await send(found.inputs, reading)),
      ...(events ? await send(events.inputs, { kind: 'EVENTS', encoding, decimal }) : []),
    ];
    const count = (outcome: string) => files.filter((file) => file.outcome === outcome).length;
    const tally = {
      added: count('ADDED'),
      extended: count('EXTENDED'),
      replaced: count('REPLACED'),
      unchanged: count('UNCHANGED'),
    };
    if (!json) await terminal.print(word(message('pushed', tally), terminal.language).message);

    const isAnalysed = analyze || trial || wait;
    if (isAnalysed) await checkUnits(client, datasetId, settings);
    const started = isAnalysed
      ? await client.ask<Started>(ANALYZE, { datasetId, settings: analysis, isTrial: trial === true })
      : null;
    const fit = started && wait ? (await awaitJob(client, started, terminal)).fit : null;
    if (json)
      await terminal.print(
        jsonPieces({
          dataset_id: datasetId,
          files: tally,
          job_id: started?.job.id ?? null,
          fit_id: fit?.id ?? null,
          result: fit?.result ?? null,
        }),
      );
    else if (fit) {
      const { text } = await client.ask<{ text: string }>('query($id: ID!) { fit(id: $id) { text } }', { id: fit.id });
      await terminal.print(`${text}\n${url}/fits/${fit.id}/report.html`);
    } else if (started) await terminal.print(word(message('analysis_queued', started.job), terminal.language).message);
    for (const warning of fit?.result.warnings ?? []) terminal.report('warning', known(warning));
    if (fit === null || !require_target) return EXIT.done;
    if (settings.target !== undefined) return exitFor([fit.result], require_target);
    const unmet = await unmetRequirements(client, fit.id);
    for (const reason of unmet) terminal.report('error', reason);
    return unmet.length > 0 ? EXIT.notMet : EXIT.done;
  } finally {
    found.dispose();
    events?.dispose();
  }
}
