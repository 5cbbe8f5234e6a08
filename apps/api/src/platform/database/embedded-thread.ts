// The entry point of PGlite's thread.
import { existsSync, fsyncSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parentPort, workerData } from 'node:worker_threads';
import { PGlite } from '@electric-sql/pglite';
import { syncPath } from '../process/sync.ts';

export type Request =
  | { kind: 'query'; text: string; params: unknown[]; asArrays: boolean }
  | { kind: 'script'; text: string }
  | { kind: 'copy'; target: string; rows: string }
  | { kind: 'close' };
export type Reply = { rows: unknown[] } | { message: string; code: unknown; isFatal: boolean };

interface FolderFileSystem {
  NODEFS: { stream_ops: { fsync?(stream: { nfd?: number }): number }; tryFSOperation(operation: () => void): void };
}

/** A first start that is killed must not leave half a database, so it is made aside and moved into place. */
async function create(folder: string): Promise<void> {
  const draft = `${folder}.new`;
  rmSync(draft, { recursive: true, force: true });
  await (await PGlite.create(draft)).close();
  const names = readdirSync(draft, { recursive: true, encoding: 'utf8' });
  for (let at = 0; at < names.length; at += 64) {
    await Promise.all(names.slice(at, at + 64).map((name) => syncPath(join(draft, name))));
  }
  await syncPath(draft);
  renameSync(draft, folder);
  await syncPath(dirname(folder));
}

/** As it comes, PGlite syncs nothing: it starts with -F, its file system has no fsync, and its fdatasync is empty. */
async function openDurably(folder: string): Promise<PGlite> {
  const syncing = ['-c', 'fsync=on', '-c', 'wal_sync_method=fsync', '-c', 'max_wal_size=128MB'];
  const startParams = [...PGlite.defaultStartParams.filter((param) => param !== '-F'), ...syncing];
  const giveFsync = ({ NODEFS }: FolderFileSystem): void => {
    NODEFS.stream_ops.fsync = ({ nfd }) => {
      // Windows syncs neither a folder nor a file that is open for reading, and PostgreSQL passes over both there.
      NODEFS.tryFSOperation(() => {
        try {
          if (nfd !== undefined) fsyncSync(nfd);
        } catch (error) {
          if (process.platform !== 'win32' || (error as NodeJS.ErrnoException).code !== 'EPERM') throw error;
        }
      });
      return 0;
    };
  };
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
if (!existsSync(folder)) await create(folder);
const database = await openDurably(folder);

async function perform(request: Request): Promise<unknown[]> {
  switch (request.kind) {
    case 'query':
      return (await database.query(request.text, request.params, { rowMode: request.asArrays ? 'array' : 'object' }))
        .rows;
    case 'script':
      return (await database.exec(request.text)).flatMap(({ rows }) => rows);
    case 'copy':
      return (await database.query(`copy ${request.target} from '/dev/blob'`, [], { blob: new Blob([request.rows]) }))
        .rows;
    case 'close':
      await database.close();
      return [];
  }
}

let last: Promise<Reply | undefined> = Promise.resolve(undefined);
function failureOf({ message, code, severity }: { message: string; code?: string; severity?: string }): Reply {
  return { message, code, isFatal: severity === 'PANIC' || severity === 'FATAL' };
}
parentPort!.on('message', (request: Request) => {
  last = last.then(async (before) => {
    const isBroken = before && 'isFatal' in before && before.isFatal;
    const reply = isBroken ? before : await perform(request).then((rows) => ({ rows }), failureOf);
    parentPort!.postMessage(reply);
    return reply;
  });
});
parentPort!.postMessage('ready');
