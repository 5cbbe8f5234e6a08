import { randomBytes } from 'node:crypto';
import { rmSync, statSync } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { onExit } from 'signal-exit';

const DRAFT_NAME = /^\.motorlife-draft\.(\d+)\.(\w+)-\d+\.(.*)$/;
/** Tells this process from an earlier one that had its id, as each in a container does. */
const THIS_RUN = randomBytes(6).toString('hex');
const ABANDONED_AFTER_MS = 24 * 3600 * 1000;

let draftCount = 0;

export function processExists(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** A draft that cannot be removed does no harm, and must not hide why its work ended. */
function tryRemoving(path: string): void {
  try {
    rmSync(path, { force: true });
  } catch {
    // The next run in its folder tries again.
  }
}

/** Removes the drafts of processes that were killed. Of one on another machine, only the draft's age can be seen. */
async function sweep(folder: string): Promise<void> {
  // A folder that cannot be listed may still take files.
  for (const name of await readdir(folder).catch(() => [])) {
    const [, pid, run, host] = DRAFT_NAME.exec(name) ?? [];
    if (pid === undefined || run === THIS_RUN) continue;
    const path = join(folder, name);
    const hasEnded = host === hostname() && (Number(pid) === process.pid || !processExists(Number(pid)));
    const changedAt = statSync(path, { throwIfNoEntry: false })?.ctimeMs ?? 0;
    if (hasEnded || changedAt < Date.now() - ABANDONED_AFTER_MS) tryRemoving(path);
  }
}

/**
 * Hidden files that last until they are renamed or disposed of. A signal removes them, and what a kill leaves is removed
 * when the next draft is made in that folder.
 */
export class Drafts {
  private readonly paths: string[] = [];
  private readonly folders = new Set<string>();
  private stopWatching: (() => void) | undefined;

  /** The path for a new draft in a folder that exists. */
  async pathIn(folder: string): Promise<string> {
    // Only from now on, since a signal that is listened for must wait for any computation to pause.
    this.stopWatching ??= onExit(() => this.paths.forEach(tryRemoving));
    if (!this.folders.has(folder)) await sweep(folder);
    this.folders.add(folder);
    draftCount++;
    const path = join(folder, `.motorlife-draft.${process.pid}.${THIS_RUN}-${draftCount}.${hostname()}`);
    this.paths.push(path);
    return path;
  }

  /** Removes those that have not been renamed. */
  dispose(): void {
    this.paths.forEach(tryRemoving);
    this.stopWatching?.();
  }
}
