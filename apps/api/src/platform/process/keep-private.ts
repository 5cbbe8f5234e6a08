import { execFile } from 'node:child_process';
import { mkdir } from 'node:fs/promises';
import { win32 } from 'node:path';
import { promisify } from 'node:util';
import { log } from './log.ts';

/** The owner, the system and the administrators. They are given by SID, since their names differ with the language of Windows. */
const TRUSTED = ['*S-1-3-4', '*S-1-5-18', '*S-1-5-32-544'];

/**
 * Does on Windows, which ignores file modes, what the mode 600 or 700 does elsewhere. Call it before anything secret is
 * written. What is later made in a folder inherits its rights. Returns whether it worked.
 */
export async function keepPrivate(path: string, kind: 'file' | 'folder'): Promise<boolean> {
  if (process.platform !== 'win32') return true;
  // The program is named by its full path, since Windows would look in the current folder first.
  const icacls = win32.join(process.env.SystemRoot ?? 'C:\\Windows', 'System32', 'icacls.exe');
  const rights = kind === 'folder' ? '(OI)(CI)F' : 'F';
  const grants = TRUSTED.flatMap((sid) => ['/grant:r', `${sid}:${rights}`]);
  try {
    await promisify(execFile)(icacls, [win32.resolve(path), '/inheritance:r', ...grants], { windowsHide: true });
    return true;
  } catch {
    return false;
  }
}

export async function makePrivateFolder(path: string): Promise<void> {
  await mkdir(path, { recursive: true, mode: 0o700 });
  if (!(await keepPrivate(path, 'folder'))) log.warn({ path }, 'not_private');
}
