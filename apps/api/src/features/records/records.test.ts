import { expect, test } from '@jest/globals';
import { onDatabases } from '../../testing/databases.ts';
import {
  addRecords,
  APPEND,
  AS_EVENTS,
  askDataset,
  askFit,
  attachFile,
  codesOf,
  datasetWithFiles,
  importTexts,
  listOf,
  markCall,
  recordsOf,
  refusalOf,
  REPLACE,
  verification,
} from '../../testing/requests.ts';
import { failed, failingLog, longCsv } from '../../testing/samples.ts';

const TABLE = 'motor,hours,status\nM1,16,failed\nM2,34,failed\nM3,53,failed\nM4,75,failed\n';
const byToken = (deed) => `The holder of the server’s admin token ${deed.replace(/(?<=\d) (?=h|°C)/g, '\u00a0')}`;
const AMENDMENTS = 'trace { amendments { nodes { text reason } } } reproduction { matches }';

onDatabases(({ server }) => {
  const refused = (call) => refusalOf(server, call);
  async function timesOf(id, filter) {
    const records = await recordsOf(server, id, 'time', filter);
    return records.map(({ time }) => time);
  }
  /** Returns the ids of the new dataset and of its records. */
  async function withTable(name, text = TABLE) {
    const id = await datasetWithFiles(server, name, { 'lives.csv': text });
    const records = await recordsOf(server, id);
    return { id, records: records.map((record) => record.id) };
  }

  test('a large table keeps every record and its text, across pages', async () => {
    const table = longCsv('hours,status,note', 12_000, (row) => `${row + 0.1},failed,a\\N${row}`);
    const id = await datasetWithFiles(server, 'Large', { 'large.csv': table });
    const { failureRecords } = await askDataset(server, id, 'failureRecords(first: 2) { pageInfo { endCursor } }');
    const secondPage = `failureRecords(first: 2, after: "${failureRecords.pageInfo.endCursor}")`;
    const [third] = await listOf(server, id, secondPage, 'time attributes { value }');
    expect(third).toEqual({ time: 2.1, attributes: [{ value: 'a\\N2' }] });
    expect(await server.fit(id, 'sample { units }')).toEqual({ sample: { units: 12_000 } });
  });

  test('entered records go in whole, once, and never for a motor that has one', async () => {
    const id = await server.dataset('Entered');
    async function errorsOf(records, idempotencyKey) {
      const { userErrors } = await addRecords(server, id, records, idempotencyKey);
      return userErrors;
    }
    const records = [{ time: 5, status: 'FAILED', motorSerial: 'A' }];
    expect(await errorsOf(failed(1, 0))).toEqual([{ code: 'invalid_value', field: 'records.1.time' }]);
    expect(await Promise.all([errorsOf(records, 'k'), errorsOf(records, 'k')])).toEqual([[], []]);
    expect(await errorsOf(failed(6), 'k')).toMatchObject([{ code: 'key_reused' }]);
    expect(await errorsOf(records)).toMatchObject([{ code: 'motor_counted_already' }]);
    expect(await askDataset(server, id, 'version')).toEqual({ version: 1 });
  });

  test('age bins count each unit once, and follow the dataset', async () => {
    const id = await server.dataset('Binned');
    async function filledBins() {
      const { ageBins } = await askDataset(server, id, 'ageBins { from until failures suspensions }');
      return ageBins.filter((bin) => bin.failures + bin.suspensions > 0);
    }
    expect(await filledBins()).toEqual([]);
    await addRecords(server, id, [...failed(0.01, 0.3, 0.31), { time: 6, status: 'SUSPENDED', count: 7 }]);
    expect(await filledBins()).toEqual([
      { from: 0, until: 0.1, failures: 1, suspensions: 0 },
      { from: 0.2, until: 0.3, failures: 1, suspensions: 0 },
      { from: 0.3, until: 0.4, failures: 1, suspensions: 0 },
      { from: 5.9, until: 6, failures: 0, suspensions: 7 },
    ]);
  });

  test('a correction makes a revision and stales the fit, which stays as it was', async () => {
    const { id, records } = await withTable('Correct');
    const before = await server.fit(id, 'id scale { estimate }');
    const correct = (args) => `failureRecordCorrect(id: "${records[0]}", change: { time: 18.25 } ${args})`;
    expect(await refused(correct('reason: " "'))).toBe('reason_needed reason');
    for (let tries = 0; tries < 2; tries++) {
      const { failureRecord } = await server.mutate(correct('reason: "Misread"'), 'failureRecord { revision }');
      expect(failureRecord.revision).toBe(2);
    }
    expect(await refused(correct('reason: "Again", expectedRevision: 1'))).toBe('revision_outdated expectedRevision');
    expect(await timesOf(id)).toEqual([18.25, 34, 53, 75]);
    const revisions = 'revisions { time reason line auditEntry { action actor { name } } }';
    const actor = { name: 'MOTORLIFE_ADMIN_TOKEN' };
    const record = await server.ask(`{ failureRecord(id: "${records[0]}") { ${revisions} } }`);
    expect(record.revisions).toEqual([
      { time: 16, reason: null, line: 2, auditEntry: { action: 'failure_record.import', actor } },
      { time: 18.25, reason: 'Misread', line: 2, auditEntry: { action: 'failure_record.correct', actor } },
    ]);
    const used = 'records(first: 1) { nodes { failureRecord { time } } }';
    expect(await askFit(server, before.id, `isStale scale { estimate } ${used} ${AMENDMENTS}`)).toEqual({
      isStale: true,
      scale: before.scale,
      records: { nodes: [{ failureRecord: { time: 16 } }] },
      trace: { amendments: { nodes: [] } },
      reproduction: { matches: true },
    });
    expect(await server.fit(id, `changes { recordsCorrected } ${AMENDMENTS}`)).toEqual({
      changes: { recordsCorrected: 1 },
      trace: {
        amendments: {
          nodes: [
            {
              text: byToken('corrected motor M1’s failure at 16 h (lives.csv, line 2). Age: 16 h → 18.25 h'),
              reason: 'Misread',
            },
          ],
        },
      },
      reproduction: { matches: true },
    });
  });

  test('of edits that expect the same revision, one is written', async () => {
    const { records } = await withTable('Race');
    const edit = (time) =>
      refused(`failureRecordCorrect(id: "${records[0]}", change: { time: ${time} }, reason: "r", expectedRevision: 1)`);
    const refusals = await Promise.all([1, 2, 3, 4].map(edit));
    expect(refusals.filter((refusal) => refusal === '')).toHaveLength(1);
  });

  test('a correction obeys the rules of a new record', async () => {
    const { id, records } = await withTable('Rules');
    const correct = (fields) => `failureRecordCorrect(id: "${records[0]}", change: { ${fields} }, reason: "r")`;
    expect(await refused(correct('time: 0'))).toBe('invalid_value change.time');
    expect(await refused(correct('time: null'))).toBe('invalid_value change.time');
    expect(await refused(correct(''))).toBe('invalid_value change');
    expect(await refused(correct('status: INTERVAL'))).toBe('invalid_value change.start');
    expect(await refused(correct('status: SUSPENDED, mode: "bearing"'))).toBe('invalid_value change.mode');
    expect(await refused(correct('motorSerial: "M2"'))).toBe('motor_counted_already change.motorSerial');
    await server.mutate(correct('status: INTERVAL, start: 10, mode: "bearing"'));
    await server.mutate(correct('status: SUSPENDED'));
    const [first] = await recordsOf(server, id, 'motorSerial status start mode');
    expect(first).toEqual({ motorSerial: 'M1', status: 'SUSPENDED', start: null, mode: null });
  });

  test('an excluded record is left out, and comes back unless its motor has been entered again', async () => {
    const { id, records } = await withTable('Exclude');
    for (const record of [records[0], records[1], records[1]])
      await server.mutate(`failureRecordExclude(id: "${record}", reason: "Rig fault")`);
    expect(await timesOf(id)).toEqual([53, 75]);
    expect(await timesOf(id, 'isExcluded: true')).toEqual([16, 34]);
    expect(await refused(`failureRecordCorrect(id: "${records[0]}", change: { time: 1 }, reason: "r")`)).toBe(
      'record_excluded id',
    );
    await addRecords(server, id, [{ time: 20, status: 'FAILED', motorSerial: 'M1' }]);
    expect(await refused(`failureRecordRestore(id: "${records[0]}", reason: "r")`)).toBe('motor_counted_already id');
    await server.mutate(`failureRecordRestore(id: "${records[1]}", reason: "It was the motor")`);
    const fit = await server.fit(
      id,
      'id sample { units } dataset { failureRecords { totalCount } } reproduction { matches }',
    );
    expect(fit).toMatchObject({
      sample: { units: 4 },
      dataset: { failureRecords: { totalCount: 4 } },
      reproduction: { matches: true },
    });
    const report = await server.text(`/fits/${fit.id}/report.html`);
    expect(report).toMatch(/excluded motor M1’s failure at 16\sh \(lives.csv, line 2\)<\/td><td>Rig fault</);
    expect(report).toContain('These files hold nothing that people entered');
    expect(report).toContain('restored motor M2’s failure at 34\u00a0h (lives.csv, line 3)');
  });

  test('corrections and attachments follow a table as it grows, and a table that replaces it says which do not', async () => {
    const { id, records } = await withTable('Grow');
    await server.mutate(`failureRecordCorrect(id: "${records[0]}", change: { time: 18 }, reason: "Misread")`);
    await server.mutate(`failureRecordExclude(id: "${records[2]}", reason: "Rig fault")`);
    await attachFile(server, records[1], 'a/photo.jpg', 'jpeg');
    await server.fit(id, 'id');
    for (const newRows of ['M5,93,failed\n', 'M5,93,failed\nM6,120,failed\n'])
      await importTexts(server, id, { 'lives.csv': TABLE + newRows });
    expect(await timesOf(id)).toEqual([18, 34, 75, 93, 120]);
    const grown = await recordsOf(server, id, 'attachments { name }');
    expect(grown.map(({ attachments }) => attachments.length)).toEqual([0, 1, 0, 0, 0]);
    expect(await refused(`failureRecordExclude(id: "${records[1]}", reason: "r")`)).toBe('record_retired id');
    const fit = await server.fit(
      id,
      `changes { recordsAdded recordsRemoved } dataset { failureRecords { totalCount } } ${AMENDMENTS}`,
    );
    expect(fit).toMatchObject({
      changes: { recordsAdded: 2, recordsRemoved: 0 },
      dataset: { failureRecords: { totalCount: 5 } },
      trace: { amendments: { nodes: [{ reason: 'Misread' }, { reason: 'Rig fault' }] } },
      reproduction: { matches: true },
    });
    const replacement = { 'lives.csv': TABLE.replace('16', '17').replace('53', '54') };
    const job = await importTexts(server, id, replacement, `${REPLACE} dropCorrections: true`);
    const { warnings } = await server.ask(`{ job(id: "${job.id}") { warnings { code params } } }`);
    expect(warnings).toContainEqual({ code: 'corrections_dropped', params: expect.objectContaining({ count: 2 }) });
    const { trace } = await server.fit(id, AMENDMENTS);
    expect(trace.amendments.nodes).toEqual([
      {
        text: byToken('replaced the file lives.csv with another, which undid the corrections or exclusions of 2 rows'),
        reason: null,
      },
    ]);
  });

  test('corrections that a file lost while it was out, and an excluded motor that is back, show on the fit', async () => {
    const { id, records } = await withTable('Out and back');
    async function warned() {
      const { warnings } = await server.fit(id, 'warnings { code }');
      return codesOf(warnings);
    }
    await server.mutate(`failureRecordExclude(id: "${records[0]}", reason: "Rig fault")`);
    expect(await warned()).not.toContain('excluded_motor_counted');
    await importTexts(server, id, { 'other.csv': 'motor,hours,status\nM1,17,failed\n' });
    expect(await warned()).toContain('excluded_motor_counted');

    for (const file of await listOf(server, id, 'imports'))
      await server.mutate(`importRemove(id: "${file.id}", reason: "Wrong lot")`);
    await importTexts(server, id, { 'lives.csv': TABLE.replace('16', '15') }, APPEND);
    expect(await warned()).toContain('corrections_dropped');
    const { trace } = await server.fit(id, AMENDMENTS);
    expect(trace.amendments.nodes.map(({ text }) => text)).toEqual([
      byToken('took the file lives.csv out, which undid the corrections or exclusions of 1 row'),
      byToken('took the file other.csv out'),
      byToken('imported the file lives.csv again'),
    ]);
  });

  test('a changed test temperature is an amendment, and fits on either side of it reproduce', async () => {
    const logs = Object.fromEntries([90, 70, 20, 14].map((hours, index) => [`M${index}.csv`, failingLog(hours)]));
    const id = await datasetWithFiles(server, 'Oven', logs);
    const runs = await listOf(server, id, 'testRuns');
    for (const [index, run] of runs.entries())
      await server.mutate(`testRunUpdate(id: "${run.id}", change: { temperature: ${index < 2 ? 150 : 180} })`);
    const atUse = { analysis: 'ARRHENIUS', useTemperature: 120 };
    const before = await server.fit(id, 'id', atUse);
    await server.mutate(`testRunUpdate(id: "${runs[3].id}", change: { temperature: 160 }, reason: "Recalibrated")`);
    expect(await askFit(server, before.id, AMENDMENTS)).toEqual({
      trace: { amendments: { nodes: [] } },
      reproduction: { matches: true },
    });
    expect(await server.fit(id, AMENDMENTS, atUse)).toEqual({
      trace: {
        amendments: {
          nodes: [
            {
              text: byToken('corrected the test run of motor M3. Test temperature: 180 °C → 160 °C'),
              reason: 'Recalibrated',
            },
          ],
        },
      },
      reproduction: { matches: true },
    });
  });

  test('a correction is not carried to a last line that was half written', async () => {
    const { id, records } = await withTable('Half', 'status,hours\nfailed,16\nfailed,34\nfailed,5');
    await server.mutate(`failureRecordExclude(id: "${records[2]}", reason: "Too early")`);
    const job = await importTexts(server, id, { 'lives.csv': 'status,hours\nfailed,16\nfailed,34\nfailed,53\n' });
    expect(job.failure.code).toBe('correction_not_carried');
    expect(await timesOf(id)).toEqual([16, 34]);
  });

  test('events are revised in the same way, whether entered or imported', async () => {
    const logs = { 'A.csv': failingLog(10), 'B.csv': failingLog(20), 'C.csv': failingLog(30) };
    const id = await datasetWithFiles(server, 'Events', logs);
    const events = 'motor,event,time\nB,failed,15\n';
    await importTexts(server, id, { 'events.csv': events }, AS_EVENTS);
    await server.mutate(markCall(id, 'motorSerial: "C", event: FAILED, time: 25, mode: "bearing"'));
    const [imported, entered] = await listOf(server, id, 'motorEvents');
    const ends = async () => {
      const { records, reproduction } = await server.fit(
        id,
        'records { nodes { time status } } reproduction { matches }',
      );
      expect(reproduction.matches).toBe(true);
      return records.nodes.map(({ time, status }) => `${time} ${status[0]}`).join();
    };
    expect(await refused(`motorEventCorrect(id: "${entered.id}", change: { motorSerial: "Z" }, reason: "r")`)).toBe(
      'motor_has_no_log change.motorSerial',
    );
    await server.mutate(
      `motorEventCorrect(id: "${entered.id}", change: { event: REMOVED }, reason: "The noise was the rig's")`,
    );
    await server.mutate(`motorEventExclude(id: "${imported.id}", reason: "Wrong motor")`);
    expect(await ends()).toBe('10 F,20 F,25 S');
    await importTexts(server, id, { 'events.csv': `${events}A,failed,7\n` }, AS_EVENTS);
    expect(await ends()).toBe('7 F,20 F,25 S');
    const [excluded] = await listOf(server, id, 'motorEvents(isExcluded: true)', 'id carriedFrom { id }');
    expect(excluded.carriedFrom).toEqual(imported);
    await server.mutate(`motorEventRestore(id: "${excluded.id}", reason: "Right motor")`);
    expect(await ends()).toBe('7 F,15 F,25 S');
  });

  test('a record of a table too long to list is corrected and reproduced, and all of the above verifies', async () => {
    const table = longCsv('days,lot', 2500, (day) => `${day + 1.1},"\\ud ${day}"`);
    const { id, records } = await withTable('Long', table);
    await addRecords(server, id, failed(...Array.from({ length: 1200 }, (_, day) => day + 0.5)));
    await server.mutate(`failureRecordCorrect(id: "${records[7]}", change: { count: 3 }, reason: "Three of them")`);
    expect(await server.fit(id, 'sample { units } reproduction { matches }')).toEqual({
      sample: { units: 3702 },
      reproduction: { matches: true },
    });
    expect(await verification(server)).toMatchObject({ intact: true, problems: [] });
  });
});
