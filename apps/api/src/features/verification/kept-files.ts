import { LRUCache } from 'lru-cache';
import type { Database } from '../../platform/database/database.ts';
import type { FileStore } from '../../platform/files/store.ts';

interface KeptFile {
  readonly id: string;
  /** What to call it in a message. */
  readonly name: string;
  /** Known for uploads only. */
  readonly size: number | null;
}

const IN_A_PAGE = 500;
/** Each query gives `key, id, name, size` for a page of rows whose keys follow $1. */
const SOURCES = [
  `select id, id, name, size from files where id > $1 order by id limit ${IN_A_PAGE}`,
  `select id, snapshot, 'fits/' || id || '/records.jsonl', null from fits where id > $1 order by id limit ${IN_A_PAGE}`,
  `select id, value, 'reviews/' || id || '/report.html', null
    from (select * from reviews where id > $1 and report is not null order by id limit ${IN_A_PAGE}) page,
    json_each_text(report::json) order by id`,
];

/** Every stored file that a row names: uploads, fits' records and approved reports. A file that many rows share may repeat. */
export async function* keptFiles({ query }: Database): AsyncGenerator<KeptFile> {
  const seen = new LRUCache<string, true>({ max: 20_000 });
  for (const source of SOURCES) {
    let after: string | undefined = '';
    while (after !== undefined) {
      const rows = (await query(source, [after], true)) as [string, string, string, number | null][];
      for (const [, id, name, size] of rows) {
        if (seen.get(id)) continue;
        seen.set(id, true);
        yield { id, name, size };
      }
      after = rows.at(-1)?.[0];
    }
  }
}

/** Null if the file is missing. A row that was tampered with may name anything, so only a hash is looked up. */
export const storedSize = async (store: FileStore, id: string): Promise<number | null> =>
  /^[0-9a-f]{64}$/.test(id) ? store.sizeOf(id) : null;
