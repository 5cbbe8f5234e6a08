import type { ReadingSettings } from '@motorlife/domain';
import { orRefusal, peekEvents, previewFile } from '@motorlife/ingest';
import { InputError } from '@motorlife/messages';
import { serialKey } from '../copies/serials.ts';
import type { Input } from '../inputs/find-inputs.ts';
import { motorOf } from '../logs/open-logs.ts';

type GivenFile = Input & { readonly reading: ReadingSettings };

/** The motors that a log's name or its start gives. */
async function motorsOf(log: GivenFile): Promise<readonly string[]> {
  const { motors } = await previewFile(log.source, { ...log.reading, kind: 'log' });
  return motors ?? [motorOf(log, log.reading)];
}

async function loggedAmong(logs: readonly GivenFile[], known: readonly string[]): Promise<Set<string>> {
  const logged = new Set(known.map(serialKey));
  for (const log of logs) {
    const motors = await orRefusal(() => motorsOf(log));
    if (!(motors instanceof InputError)) for (const motor of motors) logged.add(serialKey(motor));
  }
  return logged;
}

/**
 * The files that were given as data, and are the lab's events. As a life table, such a file would count its motors
 * beside their logs, or in their place. Only the starts of files are read, and none whose kind is set.
 * @param others the files that are no logs
 * @param known the motors that have logs already
 */
export async function findStrayEvents<File extends GivenFile>(
  others: readonly File[],
  logs: readonly GivenFile[],
  known: readonly string[] = [],
): Promise<File[]> {
  const strays: File[] = [];
  let logged: Set<string> | undefined;
  for (const file of others.filter(({ reading }) => !reading.kind)) {
    const start = await orRefusal(() => peekEvents(file.source, file.reading));
    if (start === null || start instanceof InputError) continue;
    logged ??= await loggedAmong(logs, known);
    if (start.isCertain || start.motors.some((motor) => logged!.has(serialKey(motor)))) strays.push(file);
  }
  return strays;
}
