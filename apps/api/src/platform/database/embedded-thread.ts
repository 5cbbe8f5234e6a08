// The entry point of PGlite's thread.
import { on } from 'node:events';
import { fsyncSync, mkdirSync, readdirSync, renameSync, rmdirSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parentPort, workerData } from 'node:worker_threads';
import { PGlite, type Results } from '@electric-sql/pglite';
import { syncPath } from '../process/sync.ts';

export type Request =
  | { kind: 'query'; text: string; params: unknown[]; asArrays: boolean }
  | { kind: 'script'; text: string }
  | { kind: 'copy'; target: string; rows: string }
  | { kind: 'close' };
export type Reply =
  { outcome: 'done'; rows: unknown[] } | { outcome: 'failed' | 'crashed'; message: string; code: unknown };

const SYNCS_AT_ONCE = 64;

interface FolderFileSystem {
  NODEFS: { stream_ops: { fsync?(stream: { nfd?: number }): number }; tryFSOperation(operation: () => void): void };
}

/** A first start that is killed must not leave half a database, so it is made aside and moved into place. */
async function create(folder: string): Promise<void> {
  const draft = `${folder}.new`;
  rmSync(draft, { recursive: true, force: true });
  mkdirSync(draft, { mode: 0o700 });
  const empty = await PGlite.create(draft);
  await empty.close();
  const names = readdirSync(draft, { recursive: true, encoding: 'utf8' });
  for (let at = 0; at < names.length; at += SYNCS_AT_ONCE) {
    await Promise.all(names.slice(at, at + SYNCS_AT_ONCE).map((name) => syncPath(join(draft, name))));
  }
  await syncPath(draft);
  // Windows renames nothing over a folder.
  rmdirSync(folder);
  renameSync(draft, folder);
  await syncPath(dirname(folder));
}

function syncDescriptor(descriptor: number): void {
  try {
    fsyncSync(descriptor);
  } catch (error) {
    // Windows syncs neither a folder nor a file that is open for reading, and PostgreSQL passes over both there.
    if (process.platform !== 'win32' || (error as NodeJS.ErrnoException).code !== 'EPERM') throw error;
  }
}

function giveFsync({ NODEFS }: FolderFileSystem): void {
  NODEFS.stream_ops.fsync = ({ nfd }) => {
    if (nfd !== undefined) NODEFS.tryFSOperation(() => syncDescriptor(nfd));
    return 0;
  };
}

/** By default PGlite syncs nothing: it starts with -F, its file system has no fsync, and its fdatasync is empty. */
async function openDurably(folder: string): Promise<PGlite> {
  const syncing = ['-c', 'fsync=on', '-c', 'wal_sync_method=fsync', '-c', 'max_wal_size=128MB'];
  const startParams = [...PGlite.defaultStartParams.filter((param) => param !== '-F'), ...syncing];
  // An extension is the one hook that runs before PostgreSQL does, and so before it recovers from a crash.
  const durability = {
    name: 'durability',
    setup: async (_: unknown, options: { preRun?: unknown[] }) => ({
      emscriptenOpts: { ...options, preRun: [...(options.preRun ?? []), giveFsync] },
    }),
  };
  return PGlite.create(folder, { startParams, extensions: { durability } });
}

const folder = workerData as string;
if (readdirSync(folder).length === 0) await create(folder);
const database = await openDurably(folder);

async function perform(request: Request): Promise<Results<unknown>[]> {
  switch (request.kind) {
    case 'query':
      return [await database.query(request.text, request.params, { rowMode: request.asArrays ? 'array' : 'object' })];
    case 'script':
      return database.exec(request.text);
    case 'copy':
      return [await database.query(`copy ${request.target} from '/dev/blob'`, [], { blob: new Blob([request.rows]) })];
    case 'close':
      await database.close();
      return [];
  }
}

async function replyTo(request: Request): Promise<Reply> {
  try {
    const results = await perform(request);
    return { outcome: 'done', rows: results.flatMap(({ rows }) => rows) };
  } catch (error) {
    const { message, code, severity } = error as { message: string; code?: string; severity?: string };
    return { outcome: severity === 'PANIC' || severity === 'FATAL' ? 'crashed' : 'failed', message, code };
  }
}

parentPort!.postMessage('ready');
let reply: Reply | undefined;
for await (const [request] of on(parentPort!, 'message')) {
  // After a crash, every request gets the crash as its reply.
  if (reply?.outcome !== 'crashed') reply = await replyTo(request as Request);
  parentPort!.postMessage(reply);
}
