import { criteriaOf } from '@motorlife/domain';
import { InputError, message, type Message } from '@motorlife/messages';
import type { JudgedGroup } from '@motorlife/runner';
import { judgeStored } from '../dataset/judge-stored.ts';
import type { TaskTools } from '../dataset/stored-files.ts';
import { sourcesOf, type Basis } from '../replay/basis.ts';
import type { KeptFit } from '../trail/rows.ts';
import { damagedFile, snapshotFile } from './damaged-file.ts';
import { groupsAgain } from './read-again.ts';
import { refit, type Refit } from './refit.ts';

/** Runs the steps of a reproduction: a server on its threads, and `verify` directly. */
export interface Computer {
  compute<Input, Output>(
    task: (input: Input, tools: TaskTools) => Output,
    input: NoInfer<Input>,
  ): Promise<Awaited<Output>>;
}

export interface Reproduction extends Refit {
  readonly matches: boolean;
  readonly engineVersion: string;
  readonly madeBy: string;
  /** Given if the fit does not match, another release made it, and no file is damaged. */
  readonly explanation: Message | null;
}

/**
 * Makes a fit again from its files and the trail, without any cache.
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
  const absent = new Set(absentFiles);
  try {
    const criteria = criteriaOf(fit.settings);
    const judged: JudgedGroup[] = [];
    const absentMotors: string[] = [];
    for (const group of await computer.compute(groupsAgain, { basis, absentFiles })) {
      if (group.logs.some(({ sha256 }) => absent.has(sha256))) absentMotors.push(...group.motors);
      else judged.push(await computer.compute(judgeStored, { group, criteria }));
    }
    const redo = { fit, basis, version, judged, absent: { files: absentFiles, motors: absentMotors } };
    return outcome(await computer.compute(refit, redo));
  } catch (error) {
    // Running out of time says nothing about the numbers.
    if (error instanceof InputError && error.detail.code === 'took_too_long') throw error;
    // A swapped file can make reading fail in any way, and no such error names the cause.
    const sources = sourcesOf(fit, basis).flatMap(({ fileId: id, name }) => (absent.has(id) ? [] : { id, name }));
    const damage = await computer.compute(damagedFile, [snapshotFile(fit), ...sources]);
    if (damage) return outcome({ differences: [], failure: damage }, true);
    if (error instanceof InputError) return outcome({ differences: [], failure: error.detail });
    throw error;
  }
}
