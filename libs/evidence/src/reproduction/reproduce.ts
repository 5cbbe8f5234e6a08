import { criteriaOf } from '@motorlife/domain';
import { InputError, message } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import type { JudgedGroup, RunOptions } from '@motorlife/runner';
import { judgeStored } from '../dataset/judge-stored.ts';
import type { ReadableFiles } from '../dataset/stored-files.ts';
import type { Basis } from '../replay/basis.ts';
import type { KeptFit } from '../trail/rows.ts';
import { damagedFile } from './damaged-file.ts';
import { groupsAgain } from './read-again.ts';
import { refit } from './refit.ts';
import type { Refit } from './refit.ts';

/** Runs the steps of a reproduction: a server on its threads, and `verify` in its own. */
export interface Computer {
  compute<Input, Output>(
    task: (input: Input, tools: { store: ReadableFiles; options: RunOptions }) => Output,
    input: NoInfer<Input>,
  ): Promise<Awaited<Output>>;
}

export interface Reproduction extends Refit {
  readonly matches: boolean;
  readonly engineVersion: string;
  readonly madeBy: string;
  /** Where it does not match because another release made the fit, and no file is damaged. */
  readonly explanation: Message | null;
}

/**
 * Makes a fit again from its files and the trail, past every cache.
 * @param version the release that is running
 * @param absentFiles the hashes of files that are not at hand
 */
export async function reproduce(
  fit: KeptFit,
  basis: Basis,
  computer: Computer,
  version: string,
  absentFiles: readonly string[] = [],
): Promise<Reproduction> {
  const madeBy = fit.engineVersion;
  function outcome({ differences, failure }: Refit, isDamaged = false): Reproduction {
    const matches = differences.length === 0 && failure === null;
    const isOutdated = !matches && !isDamaged && madeBy !== version;
    const explanation = isOutdated ? message('fit_outdated', { made_by: madeBy, version }) : null;
    return { matches, differences, failure, engineVersion: version, madeBy, explanation };
  }
  const files = new Set(absentFiles);
  try {
    const [judged, motors]: [JudgedGroup[], string[]] = [[], []];
    for (const group of await computer.compute(groupsAgain, { basis, absentFiles })) {
      if (group.logs.some(({ sha256 }) => files.has(sha256))) motors.push(...group.motors);
      else judged.push(await computer.compute(judgeStored, { group, criteria: criteriaOf(fit.settings) }));
    }
    return outcome(
      await computer.compute(refit, { fit, basis, version, judged, absent: { files: absentFiles, motors } }),
    );
  } catch (error) {
    // Running out of time says nothing about the numbers.
    if (error instanceof InputError && error.detail.code === 'took_too_long') throw error;
    // A file that was swapped may fail in any way, and none of those names the cause.
    const read = basis.held.flatMap(({ fileId: id, name }) => (files.has(id) ? [] : { id, name }));
    const damage = await computer.compute(damagedFile, [
      { id: fit.snapshot, name: `fits/${fit.id}/records.jsonl` },
      ...read,
    ]);
    if (damage === null && !(error instanceof InputError)) throw error;
    return outcome({ differences: [], failure: damage ?? (error as InputError).detail }, damage !== null);
  }
}
