import { linkEntry, sealDetails, sha256, type Change, type ChangedRecord, type Line } from '@motorlife/evidence';
import type { Cluster, TestServer } from '@motorlife/testbed';

const AT_ONCE = 5000;

/**
 * Enters one record through the API, then repeats its entry and its rows in SQL until the trail has `entries`: as if
 * each further record had been entered alone, which would take hours.
 */
export async function fillTrail(server: TestServer, cluster: Cluster, entries: number): Promise<void> {
  const id = await server.dataset('Long trail');
  await server.mutate(`failureRecordsAdd(datasetId: "${id}", records: [{ time: 1, status: FAILED }])`);
  await cluster.connected(async (client) => {
    const { rows } = await client.query<Line>('select * from audit_entries order by sequence desc limit 1');
    const last = rows[0]!;
    const change = JSON.parse(last.details) as Change;
    const [record, dataset] = change.records as [ChangedRecord, ChangedRecord];
    const stateAt = (version: number) => ({ ...dataset.after, version, recordCount: version });
    let head = { ...last, sequence: Number(last.sequence) };
    let version = 1;
    while (head.sequence < entries) {
      const lines: Line[] = [];
      while (head.sequence < entries && lines.length < AT_ONCE) {
        version++;
        const records = [
          { ...record, id: `${id}.${version}.0`, after: { ...record.after, validFrom: version, time: version } },
          { ...dataset, before: stateAt(version - 1), after: stateAt(version) },
        ];
        const sealed = sealDetails({ ...change, records }, sha256(head.hash).slice(0, 32));
        head = linkEntry(head, sealed, new Date().toISOString());
        lines.push(head);
      }
      await client.query(
        `insert into audit_entries (sequence, hash, entry, details)
          select * from json_to_recordset($1) line(sequence bigint, hash text, entry text, details text)`,
        [JSON.stringify(lines)],
      );
    }
    await client.query(`
      insert into failure_records (dataset_id, added_in, valid_from, position, time, status, count)
        select '${id}', n, n, 0, n, 'failed', 1 from generate_series(2, ${version}) n;
      insert into dataset_versions (dataset_id, version, records_added) select '${id}', n, 1 from generate_series(2, ${version}) n;
      update datasets set version = ${version}, record_count = ${version}`);
    // The first to read the new rows would otherwise pay for marking them as committed, and share the disk with a vacuum.
    await client.query('vacuum analyze');
    await client.query('checkpoint');
  });
}
