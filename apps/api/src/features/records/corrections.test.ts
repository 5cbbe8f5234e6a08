import { expect, test } from '@jest/globals';
import {
  addRecords,
  failed,
  failingLog,
  importTexts,
  mutate,
  onDatabases,
  recordsOf,
  refusalOf,
  verification,
} from '../../testing/databases.ts';

const TABLE = 'motor,hours,status\nM1,16,failed\nM2,34,failed\nM3,53,failed\nM4,75,failed\n';

onDatabases((stage) => {
  const change = (call, fields) => mutate(stage.server, call, fields);
  const refused = (call) => refusalOf(stage.server, call);
  const timesOf = async (id, args) => (await recordsOf(stage.server, id, 'time', args)).map(({ time }) => time);
  const amendments = 'trace { amendments { nodes { text reason } } } reproduction { matches }';
  async function withTable(name, text = TABLE) {
    const id = await stage.server.dataset(name);
    expect((await importTexts(stage.server, id, { 'lives.csv': text })).error).toBeNull();
    return { id, records: (await recordsOf(stage.server, id)).map((record) => record.id) };
  }

  test('a correction makes a revision and stales the fit, which stays as it was', async () => {
    const { server } = stage;
    const { id, records } = await withTable('Correct');
    const before = await server.fit(id, 'id scale { estimate }');
    const correct = (more) => `failureRecordCorrect(id: "${records[0]}", change: { time: 18.25 } ${more})`;
    expect(await refused(correct('reason: " "'))).toBe('reason_needed reason');
    for (let tries = 0; tries < 2; tries++)
      expect((await change(correct('reason: "Misread"'), 'failureRecord { revision }')).failureRecord.revision).toBe(2);
    expect(await refused(correct('reason: "Again", expectedRevision: 1'))).toBe('revision_outdated expectedRevision');
    expect(await timesOf(id)).toEqual([18.25, 34, 53, 75]);
    const revisions = 'revisions { time reason line auditEntry { action actor { name } } }';
    const actor = { name: 'MOTORLIFE_ADMIN_TOKEN' };
    expect((await server.ask(`{ failureRecord(id: "${records[0]}") { ${revisions} } }`)).revisions).toEqual([
      { time: 16, reason: null, line: 2, auditEntry: { action: 'failure_record.import', actor } },
      { time: 18.25, reason: 'Misread', line: 2, auditEntry: { action: 'failure_record.correct', actor } },
    ]);
    const used = 'records(first: 1) { nodes { failureRecord { time } } }';
    expect(
      await server.ask(`{ fit(id: "${before.id}") { isStale scale { estimate } ${used} ${amendments} } }`),
    ).toEqual({
      isStale: true,
      scale: before.scale,
      records: { nodes: [{ failureRecord: { time: 16 } }] },
      trace: { amendments: { nodes: [] } },
      reproduction: { matches: true },
    });
    expect(await server.fit(id, `changes { recordsCorrected } ${amendments}`)).toEqual({
      changes: { recordsCorrected: 1 },
      trace: {
        amendments: { nodes: [{ text: 'M1 (lives.csv, line 2): corrected time 16 h → 18.25 h', reason: 'Misread' }] },
      },
      reproduction: { matches: true },
    });
  });

  test('of edits that expect the same revision, one is written', async () => {
    const { records } = await withTable('Race');
    const edit = (time) =>
      refused(`failureRecordCorrect(id: "${records[0]}", change: { time: ${time} }, reason: "r", expectedRevision: 1)`);
    expect((await Promise.all([1, 2, 3, 4].map(edit))).filter((code) => code === '')).toHaveLength(1);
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
    await change(correct('status: INTERVAL, start: 10, mode: "bearing"'));
    await change(correct('status: SUSPENDED'));
    const [first] = await recordsOf(stage.server, id, 'motorSerial status start mode');
    expect(first).toEqual({ motorSerial: 'M1', status: 'SUSPENDED', start: null, mode: null });
  });

  test('an excluded record is left out, and comes back unless its motor has been entered again', async () => {
    const { server } = stage;
    const { id, records } = await withTable('Exclude');
    for (const record of [records[0], records[1], records[1]])
      await change(`failureRecordExclude(id: "${record}", reason: "Rig fault")`);
    expect([await timesOf(id), await timesOf(id, 'isExcluded: true')]).toEqual([
      [53, 75],
      [16, 34],
    ]);
    expect(await refused(`failureRecordCorrect(id: "${records[0]}", change: { time: 1 }, reason: "r")`)).toBe(
      'record_excluded id',
    );
    await addRecords(server, id, [{ time: 20, status: 'FAILED', motorSerial: 'M1' }]);
    expect(await refused(`failureRecordRestore(id: "${records[0]}", reason: "r")`)).toBe('motor_counted_already id');
    await change(`failureRecordRestore(id: "${records[1]}", reason: "It was the motor")`);
    const fit = await server.fit(
      id,
      'id sample { units } dataset { failureRecords { totalCount } } reproduction { matches }',
    );
    expect(fit).toMatchObject({
      sample: { units: 4 },
      dataset: { failureRecords: { totalCount: 4 } },
      reproduction: { matches: true },
    });
    const report = await (await server.request(`/fits/${fit.id}/report.html`)).text();
    expect(report).toMatch(/M1 \(lives.csv, line 2\): excluded \(failed at 16 h\)<\/td><td>Rig fault</);
    expect(report).toContain('M2 (lives.csv, line 3): counted again');
  });

  test('corrections and attachments follow a table as it grows, and a table that replaces it says which do not', async () => {
    const { server } = stage;
    const { id, records } = await withTable('Grow');
    await change(`failureRecordCorrect(id: "${records[0]}", change: { time: 18 }, reason: "Misread")`);
    await change(`failureRecordExclude(id: "${records[2]}", reason: "Rig fault")`);
    await change(
      `attachmentAdd(input: { fileId: "${await server.upload('a/photo.jpg', 'jpeg')}", failureRecordId: "${records[1]}" })`,
    );
    await server.fit(id, 'id');
    for (const more of ['M5,93,failed\n', 'M5,93,failed\nM6,120,failed\n'])
      await importTexts(server, id, { 'lives.csv': TABLE + more });
    expect(await timesOf(id)).toEqual([18, 34, 75, 93, 120]);
    expect((await recordsOf(server, id, 'attachments { name }')).map(({ attachments }) => attachments.length)).toEqual([
      0, 1, 0, 0, 0,
    ]);
    expect(await refused(`failureRecordExclude(id: "${records[1]}", reason: "r")`)).toBe('record_retired id');
    const fit = await server.fit(
      id,
      `changes { recordsAdded recordsRemoved } dataset { failureRecords { totalCount } } ${amendments}`,
    );
    expect(fit).toMatchObject({
      changes: { recordsAdded: 2, recordsRemoved: 0 },
      dataset: { failureRecords: { totalCount: 5 } },
      trace: { amendments: { nodes: [{ reason: 'Misread' }, { reason: 'Rig fault' }] } },
      reproduction: { matches: true },
    });
    const job = await importTexts(
      server,
      id,
      { 'lives.csv': TABLE.replace('16', '17').replace('53', '54') },
      'overlap: REPLACE dropCorrections: true',
    );
    const { warnings } = await server.ask(`{ job(id: "${job.id}") { warnings { code params } } }`);
    expect(warnings).toContainEqual({ code: 'corrections_dropped', params: expect.objectContaining({ count: 2 }) });
    expect((await server.fit(id, amendments)).trace.amendments.nodes).toEqual([
      {
        text: 'lives.csv: file replaced by another, and with it the corrections or exclusions of its rows (2)',
        reason: null,
      },
    ]);
  });

  test('corrections that a file lost while it was out, and an excluded motor that is back, show on the fit', async () => {
    const { server } = stage;
    const { id, records } = await withTable('Out and back');
    const warned = async () => (await server.fit(id, 'warnings { code }')).warnings.map(({ code }) => code);
    await change(`failureRecordExclude(id: "${records[0]}", reason: "Rig fault")`);
    expect(await warned()).not.toContain('excluded_motor_counted');
    await importTexts(server, id, { 'other.csv': 'motor,hours,status\nM1,17,failed\n' });
    expect(await warned()).toContain('excluded_motor_counted');

    for (const one of (await server.ask(`{ dataset(id: "${id}") { imports { nodes { id } } } }`)).imports.nodes)
      await change(`importRemove(id: "${one.id}", reason: "Wrong lot")`);
    await importTexts(server, id, { 'lives.csv': TABLE.replace('16', '15') }, 'overlap: APPEND');
    expect(await warned()).toContain('corrections_dropped');
    expect((await server.fit(id, amendments)).trace.amendments.nodes.map(({ text }) => text)).toEqual([
      'lives.csv: file taken out, and with it the corrections or exclusions of its rows (1)',
      'other.csv: file taken out',
      'lives.csv: file imported again',
    ]);
  });

  test('a changed test temperature is an amendment, and fits on either side of it reproduce', async () => {
    const { server } = stage;
    const id = await server.dataset('Oven');
    const logs = Object.fromEntries([90, 70, 20, 14].map((hours, index) => [`M${index}.csv`, failingLog(hours)]));
    await importTexts(server, id, logs);
    const runs = (await server.ask(`{ dataset(id: "${id}") { testRuns { nodes { id } } } }`)).testRuns.nodes;
    const set = (run, temperature) =>
      change(
        `testRunUpdate(id: "${run.id}", change: { temperature: ${temperature} } ${temperature === 160 ? 'reason: "Recalibrated"' : ''})`,
      );
    for (const [index, run] of runs.entries()) await set(run, index < 2 ? 150 : 180);
    const atUse = { analysis: 'ARRHENIUS', useTemperature: 120 };
    const before = await server.fit(id, 'id', atUse);
    await set(runs[3], 160);
    const fits = [
      await server.ask(`{ fit(id: "${before.id}") { ${amendments} } }`),
      await server.fit(id, amendments, atUse),
    ];
    expect(fits.map(({ trace, reproduction }) => [trace.amendments.nodes, reproduction.matches])).toEqual([
      [[], true],
      [[{ text: 'M3: corrected temperature 180 °C → 160 °C', reason: 'Recalibrated' }], true],
    ]);
  });

  test('a correction is not carried to a last line that was half written', async () => {
    const { id, records } = await withTable('Half', 'status,hours\nfailed,16\nfailed,34\nfailed,5');
    await change(`failureRecordExclude(id: "${records[2]}", reason: "Too early")`);
    const job = await importTexts(stage.server, id, { 'lives.csv': 'status,hours\nfailed,16\nfailed,34\nfailed,53\n' });
    expect([job.failure.code, await timesOf(id)]).toEqual(['correction_not_carried', [16, 34]]);
  });

  test('events are revised in the same way, whether entered or imported', async () => {
    const { server } = stage;
    const id = await server.dataset('Events');
    await importTexts(server, id, { 'A.csv': failingLog(10), 'B.csv': failingLog(20), 'C.csv': failingLog(30) });
    const events = 'motor,event,time\nB,failed,15\n';
    await importTexts(server, id, { 'events.csv': events }, 'reading: { kind: EVENTS }');
    await change(
      `motorEventAdd(datasetId: "${id}", input: { motorSerial: "C", event: FAILED, time: 25, mode: "bearing" }, reason: "Noise")`,
    );
    const [b, c] = (await server.ask(`{ dataset(id: "${id}") { motorEvents { nodes { id } } } }`)).motorEvents.nodes;
    const ends = async () => {
      const { records, reproduction } = await server.fit(
        id,
        'records { nodes { time status } } reproduction { matches }',
      );
      expect(reproduction.matches).toBe(true);
      return records.nodes.map(({ time, status }) => `${time} ${status[0]}`).join();
    };
    expect(await refused(`motorEventCorrect(id: "${c.id}", change: { motorSerial: "Z" }, reason: "r")`)).toBe(
      'motor_has_no_log change.motorSerial',
    );
    await change(`motorEventCorrect(id: "${c.id}", change: { event: REMOVED }, reason: "The noise was the rig's")`);
    await change(`motorEventExclude(id: "${b.id}", reason: "Wrong motor")`);
    expect(await ends()).toBe('10 F,20 F,25 S');
    await importTexts(server, id, { 'events.csv': `${events}A,failed,7\n` }, 'reading: { kind: EVENTS }');
    expect(await ends()).toBe('7 F,20 F,25 S');
    const { motorEvents } = await server.ask(
      `{ dataset(id: "${id}") { motorEvents(isExcluded: true) { nodes { id carriedFrom { id } } } } }`,
    );
    expect(motorEvents.nodes[0].carriedFrom).toEqual(b);
    await change(`motorEventRestore(id: "${motorEvents.nodes[0].id}", reason: "Right motor")`);
    expect(await ends()).toBe('7 F,15 F,25 S');
  });

  test('a record of a table too long to list is corrected and reproduced, and all of the above verifies', async () => {
    const { server } = stage;
    const { id, records } = await withTable(
      'Long',
      `days,lot\n${Array.from({ length: 2500 }, (_, day) => `${day + 1.1},"\\ud ${day}"\n`).join('')}`,
    );
    await addRecords(server, id, failed(...Array.from({ length: 1200 }, (_, day) => day + 0.5)));
    await change(`failureRecordCorrect(id: "${records[7]}", change: { count: 3 }, reason: "Three of them")`);
    expect(await server.fit(id, 'sample { units } reproduction { matches }')).toEqual({
      sample: { units: 3702 },
      reproduction: { matches: true },
    });
    expect(await verification(server)).toMatchObject({ intact: true, problems: [] });
  });
});
