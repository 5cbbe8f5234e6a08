import { InputError, message } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import type { JudgedGroup } from '@motorlife/runner';
import { VERSION } from '../../platform/process/version.ts';
import type { Computer } from '../../platform/threads/task.ts';
import { judgeStored } from '../detection/judge-stored.ts';
import type { KeptFit } from '../fits/revive.ts';
import { criteriaOf } from '../settings/conversion.ts';
import type { Basis } from './basis.ts';
import { damagedFile } from './damaged-file.ts';
import { groupsAgain } from './read-again.ts';
import { refit } from './refit.ts';
import type { Refit } from './refit.ts';

export interface Reproduction extends Refit {
  readonly matches: boolean;
  readonly engineVersion: string;
  readonly madeBy: string;
  /** Where it does not match because another release made the fit, and no file is damaged. */
  readonly explanation: Message | null;
}

/**
 * Makes a fit again from its files and the trail, past every cache.
 * @param absentFiles the hashes of files that are not at hand
 */
export async function reproduce(
  fit: KeptFit,
  basis: Basis,
  computer: Computer,
  absentFiles: readonly string[] = [],
): Promise<Reproduction> {
  const madeBy = fit.engineVersion;
  function outcome({ differences, failure }: Refit, isDamaged = false): Reproduction {
    const matches = differences.length === 0 && failure === null;
    const isOutdated = !matches && !isDamaged && madeBy !== VERSION;
    const explanation = isOutdated ? message('fit_outdated', { made_by: madeBy, version: VERSION }) : null;
    return { matches, differences, failure, engineVersion: VERSION, madeBy, explanation };
  }
  const files = new Set(absentFiles);
  try {
    const [judged, motors]: [JudgedGroup[], string[]] = [[], []];
    for (const group of await computer.compute(groupsAgain, { basis, absentFiles })) {
      if (group.logs.some(({ sha256 }) => files.has(sha256))) motors.push(...group.motors);
      else judged.push(await computer.compute(judgeStored, { group, criteria: criteriaOf(fit.settings) }));
    }
    return outcome(await computer.compute(refit, { fit, basis, judged, absent: { files: absentFiles, motors } }));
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
