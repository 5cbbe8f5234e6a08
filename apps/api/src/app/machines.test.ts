import { createHash, randomBytes } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { beforeAll, expect, test } from '@jest/globals';
import { logOf, motorlife, until } from '@motorlife/testbed';
import { BucketStore } from '../platform/files/bucket-store.ts';
import { END_LEASES, logged, onFleet } from '../testing/fleets.ts';
import { failingLog } from '../testing/samples.ts';

const MIB = 1024 ** 2;
const sha256 = (bytes) => createHash('sha256').update(bytes).digest('hex');
const PARTS = "select from queue.job where name like 'parts/%'";
const LIVES = [500, 70, 3000, 80, 110, 900];

onFleet('folder', (fleet) => {
  let server, other, id, alone;
  beforeAll(async () => {
    [server, other] = await Promise.all([fleet.server(), fleet.server(), fleet.worker()]);
    id = await server.dataset('Shared');
    const files = await Promise.all(LIVES.map((hours, index) => server.upload(`M${index}.csv`, failingLog(hours))));
    await server.import(id, files);
    alone = await server.fit(id, 'id records { nodes { time } }');
    await fleet.stopWorkers();
  });

  /** Starts an analysis, and holds it until its worker and a helper have each judged a motor. */
  async function underWay() {
    await fleet.rows('delete from detections');
    const lock = await fleet.lockTable('detections', 'share');
    const job = await server.startAnalysis(id);
    const workers = await Promise.all([1, 2].map(() => fleet.worker(['--threads', '1'])));
    await lock.waiters(2);
    const helper = workers.find((worker) => !logOf(worker).some(({ event }) => event === 'job_started'));
    return { job, helper, release: lock.release };
  }
  async function expectSameFit(job) {
    const ids = [alone.id, (await server.finish(job)).fit.id];
    const [first, second] = await fleet.rows('select result_digest, snapshot from fits where id = any($1)', [ids]);
    expect(second).toEqual(first);
    expect(await fleet.rows(PARTS)).toEqual([]);
  }

  test('two workers give the very fit that one gives, and another server shows the progress of both', async () => {
    expect(alone.records.nodes.map(({ time }) => time)).toEqual(LIVES);
    const { job, helper, release } = await underWay();
    // The first motor is a tenth of the bytes, and the last, which the helper has, a fifth.
    const progress = async () => (await other.ask('query($id: ID!) { job(id: $id) { progress } }', job.job)).progress;
    await until("the helper's progress", async () => (await progress()) > 0.2);
    const marksOn = async (machine) => JSON.parse(await machine.text('/changes'));
    const during = await marksOn(other);
    await release();
    await expectSameFit(job);
    await logged(helper, { event: 'job_helped', job_id: job.job.id });
    const after = await marksOn(other);
    expect(after).toEqual(await marksOn(server));
    for (const key of ['data', 'jobs']) expect(after[key]).not.toBe(during[key]);
  });

  test("the job's own worker goes on without a helper that was killed", async () => {
    const { job, helper, release } = await underWay();
    const [part] = await fleet.rows("select id from queue.job where name like 'parts/%' and state = 'active'");
    await helper.kill();
    await release();
    await fleet.rows(`${END_LEASES} and id = $1`, [part.id]);
    await expectSameFit(job);
    expect(await fleet.rows('select attempt from jobs where id = $1', [job.job.id])).toEqual([{ attempt: 1 }]);
  });

  test('cancelling on another server stops both workers, and stores no fit', async () => {
    const { job, release } = await underWay();
    await other.ask('mutation($id: ID!) { jobCancel(id: $id) { job { id } } }', job.job);
    await release();
    await until('the parts to go', async () => (await fleet.rows(PARTS)).length === 0);
    expect(await server.finish(job)).toMatchObject({ status: 'CANCELLED', fit: null });
  });

  test('a refusal is that of the first motor, whoever meets one first', async () => {
    await Promise.all([fleet.worker(), fleet.worker()]);
    const job = await server.finish(await server.startAnalysis(id, { failureCriteria: { type: 'VIBRATION' } }));
    expect(job.error).toContain('M0.csv');
  });
});

onFleet('bucket', (fleet) => {
  const listed = async (query) => (await fleet.bucket.request(`?${query}`)).text();

  test.each([
    [{ MOTORLIFE_S3_SECRET_ACCESS_KEY: '' }, /also needs MOTORLIFE_S3_SECRET_ACCESS_KEY/],
    [{ MOTORLIFE_S3_ENDPOINT: 'http://me:hunter2@127.0.0.1' }, /MOTORLIFE_S3_ENDPOINT.*https:\/\/HOST/],
    [{ MOTORLIFE_S3_SECRET_ACCESS_KEY: 'hunter2' }, /403 SignatureDoesNotMatch/],
    [{ MOTORLIFE_S3_BUCKET: 'another' }, /another.*404 NoSuchBucket/],
  ])('%j is refused', async (wrong, reason) => {
    const { exit, stderr } = await motorlife(['worker'], { ...fleet.environment, ...wrong }).ended;
    expect([exit, stderr]).toEqual([2, expect.stringMatching(reason)]);
    expect(stderr).not.toContain('hunter2');
  });

  test('files come back as they went in, at and around the size of a part', async () => {
    await fleet.bucket.writable();
    const store = new BucketStore(fleet.bucket.settings);
    for (const size of [0, 1, 8 * MIB - 1, 8 * MIB, 18 * MIB + 1]) {
      const bytes = randomBytes(size);
      const id = sha256(bytes);
      expect(await store.put([bytes.subarray(0, 1000), bytes.subarray(1000)])).toEqual({ id, size });
      expect([await store.sizeOf(id), sha256(await buffer(await store.read(id)))]).toEqual([size, id]);
      const head = bytes.subarray(0, 3 * MIB);
      expect(sha256(await buffer(store.source({ id, size: head.length }).open()))).toBe(sha256(head));
      await expect(buffer(store.source({ id, size: size + 1 }).open())).rejects.toMatchObject({
        detail: { code: 'stored_file_damaged' },
      });
    }
    expect(await store.sizeOf(sha256('missing'))).toBeNull();
    await expect(store.read(sha256('missing'))).rejects.toMatchObject({ code: 'ENOENT' });
  });

  test('an upload that breaks off leaves nothing', async () => {
    function* broken() {
      yield randomBytes(9 * MIB);
      throw new Error('The client left');
    }
    await expect(new BucketStore(fleet.bucket.settings).put(broken())).rejects.toThrow('The client left');
    expect(await listed('uploads')).toMatch(/^(?!.*<Upload>).*<ListMultipartUploadsResult/s);
    expect(await listed('list-type=2&prefix=files/')).toMatch(/^(?!.*incoming\/\w).*<Key>files\//s);
  });

  /** Makes another bucket, and gives a store on it and the keys of the versions and the delete markers that it has. */
  async function otherBucket(name, headers, setting, configuration) {
    const request = (query, init) => fleet.bucket.request(`-${name}?${query}`, init);
    expect((await request('', { method: 'PUT', headers })).status).toBe(200);
    expect((await request(setting, { method: 'PUT', body: configuration })).status).toBe(200);
    const keysOf = async (query, element) =>
      [...(await (await request(query)).text()).matchAll(new RegExp(`<${element}>.*?<Key>(.*?)</Key>`, 'gs'))]
        .map(([, key]) => key)
        .filter((key) => !key.endsWith('/'))
        .sort();
    const store = new BucketStore({ ...fleet.bucket.settings, bucket: `${fleet.bucket.settings.bucket}-${name}` });
    return { store, keysOf };
  }
  const keyOf = (bytes) => `files/${sha256(bytes).slice(0, 2)}/${sha256(bytes)}`;

  test('with versions, each file is kept once, with no draft and no trace of a health check', async () => {
    const versioning = '<VersioningConfiguration><Status>Enabled</Status></VersioningConfiguration>';
    const { store, keysOf } = await otherBucket('versions', {}, 'versioning', versioning);
    const files = [Buffer.from('small'), randomBytes(9 * MIB)];
    for (const bytes of [...files, ...files]) await store.put([bytes]);
    await store.tryWriting();
    expect(await keysOf('versions', '(?:Version|DeleteMarker)')).toEqual(files.map(keyOf).sort());
    expect(await keysOf('uploads', 'Upload')).toEqual([]);

    await fleet.bucket.request(`-versions/${keyOf(files[0])}`, { method: 'PUT', body: 'smell' });
    const { id } = await store.put([files[0]]);
    expect(String(await buffer(await store.read(id)))).toBe('small');
  });

  test('with Object Lock, files are stored, and a draft that cannot be deleted is hidden', async () => {
    const rule = '<Rule><DefaultRetention><Mode>COMPLIANCE</Mode><Days>1</Days></DefaultRetention></Rule>';
    const lock = `<ObjectLockConfiguration><ObjectLockEnabled>Enabled</ObjectLockEnabled>${rule}</ObjectLockConfiguration>`;
    const headers = { 'x-amz-bucket-object-lock-enabled': 'true' };
    const { store, keysOf } = await otherBucket('locked', headers, 'object-lock', lock);
    const files = [Buffer.from('small'), randomBytes(9 * MIB)];
    for (const bytes of files) await store.put([bytes]);
    await store.tryWriting();
    expect(await keysOf('list-type=2', 'Contents')).toEqual(files.map(keyOf).sort());
  });

  test('machines share all through it, and a job waits out its crash', async () => {
    const [first, second, worker] = await Promise.all([fleet.server(), fleet.server(), fleet.worker()]);
    const id = await first.dataset('Bucket');
    const lives = [1_000_000, 70, 90];
    const files = await Promise.all(lives.map((hours) => first.upload(`M${hours}.csv`, failingLog(hours))));
    expect((await second.import(id, files)).status).toBe('SUCCEEDED');

    await fleet.bucket.halt();
    const job = await first.startAnalysis(id);
    const [health, upload] = await Promise.all([
      second.request('/healthz'),
      second.request('/files?name=a.csv', { method: 'POST', body: 'a' }),
      logged(worker, { event: 'job_handed_back', job_id: job.job.id }),
    ]);
    expect(await health.json()).toEqual({ ready: true, database: 'ok', files: 'unavailable' });
    expect([upload.status, (await upload.json()).errors[0].extensions.code]).toEqual([503, 'bucket_unavailable']);
    await fleet.bucket.start();

    const { fit } = await second.finish(job);
    const { records } = await second.ask('query($id: ID!) { fit(id: $id) { records { nodes { time } } } }', fit);
    expect(records.nodes.map(({ time }) => time)).toEqual([70, 90, 1_000_000]);
    expect(sha256(await (await second.request(`/files/${files[0]}`)).text())).toBe(files[0]);
    expect(await first.ask('{ auditVerification { problems } }')).toEqual({ problems: [] });
    expect(readdirSync(fleet.folder)).toEqual([]);
    for (const { process } of [first, second, worker])
      expect(process.output.stderr).not.toContain(fleet.bucket.settings.secretAccessKey);
  });
});
