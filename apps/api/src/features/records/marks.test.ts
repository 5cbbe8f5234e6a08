import { expect, test } from '@jest/globals';
import {
  addRecords,
  failingLog,
  importTexts,
  mutate,
  onDatabases,
  recordsOf,
  refusalOf,
  verification,
} from '../../testing/databases.ts';

const hoursUpTo = (last) => Array.from({ length: last + 1 }, (_, hour) => hour);
/** A motor that stands still in every other hour, from the second on. */
const log = (last, heat = 100) =>
  `hours,winding_temp_c,rpm\n${hoursUpTo(last)
    .map((hour) => `${hour},${heat},${hour % 2 ? 0 : 3000}\n`)
    .join('')}`;
const EVENTS = 'reading: { kind: EVENTS }';

onDatabases((stage) => {
  const change = (call, fields) => mutate(stage.server, call, fields);
  const refused = (call) => refusalOf(stage.server, call);
  const mark = (id, input) => `motorEventAdd(datasetId: "${id}", input: { ${input} }, reason: "Seen at the bench")`;
  async function take(id, texts, more) {
    expect((await importTexts(stage.server, id, texts, more)).error).toBeNull();
  }
  async function withLogs(name, texts) {
    const id = await stage.server.dataset(name);
    await take(id, texts);
    return id;
  }
  async function endsOf(id, settings = {}) {
    const fields = 'records { nodes { motorSerial time status } } reproduction { matches }';
    const { records, reproduction } = await stage.server.fit(id, fields, { shape: 2, ...settings });
    expect(reproduction.matches).toBe(true);
    return records.nodes.map(({ motorSerial, time, status }) => `${motorSerial} ${time} ${status[0]}`);
  }

  test('a mark with no age stays at its sample as the log grows, whatever criteria give that sample its age', async () => {
    const id = await withLogs('Grown', { 'A.csv': log(8), 'B.csv': log(10, 110) });
    const { motorEvent } = await change(
      mark(id, 'motorSerial: "A", event: FAILED'),
      'motorEvent { id time isAtSample }',
    );
    expect(motorEvent).toMatchObject({ time: 8, isAtSample: true });
    await take(id, { 'A.csv': log(20), 'B.csv': log(20, 110) });
    expect(await endsOf(id)).toEqual(['A 8 F', 'B 20 S']);
    const whileTurning = { runningWhen: [{ column: 'rpm', min: 100 }] };
    expect(await endsOf(id, whileTurning)).toEqual(['A 4 F', 'B 10 S']);

    const correct = (fields) =>
      change(`motorEventCorrect(id: "${motorEvent.id}", change: { ${fields} }, reason: "Teardown")`);
    await correct('mode: "bearing"');
    expect(await endsOf(id, whileTurning)).toEqual(['A 4 F', 'B 10 S']);
    await correct('time: null');
    expect(await endsOf(id)).toEqual(['A 20 F', 'B 20 S']);
    await correct('time: 6');
    expect(await endsOf(id, whileTurning)).toEqual(['A 6 F', 'B 10 S']);
  });

  test('so does a blank time in a file of events, also when that file grows', async () => {
    const id = await withLogs('Blank', { '가.csv': log(4), '나.csv': log(4, 110) });
    const events = 'motor,event,time\n가,failed,\n';
    await take(id, { 'events.csv': events }, EVENTS);
    await take(id, { '가.csv': log(9), '나.csv': log(9, 110) });
    await take(id, { 'events.csv': `${events}나,removed,\n` }, EVENTS);
    await take(id, { '나.csv': log(15, 110) });
    expect(await endsOf(id)).toEqual(['가 4 F', '나 9 S']);
  });

  test('a mark whose sample is gone stops the fit, until it is given an age', async () => {
    const id = await withLogs('Gone', { 'A.csv': log(8) });
    const { motorEvent } = await change(mark(id, 'motorSerial: "A", event: FAILED'), 'motorEvent { id }');
    await take(id, { 'A.csv': 'hours,winding_temp_c\n0,90\n3,91\n6,92\n' }, 'overlap: REPLACE');
    const job = await stage.server.finish(await stage.server.startAnalysis(id, { shape: 2 }));
    expect(job.failure.code).toBe('marked_sample_gone');
    await change(`motorEventCorrect(id: "${motorEvent.id}", change: { time: 6 }, reason: "The mended log")`);
    expect(await endsOf(id)).toEqual(['A 6 F']);
  });

  test('a mark that would change nothing, or cannot be true, is refused with the cause', async () => {
    const spiked = 'hours,winding_temp_c\n0,100\n1,100\n1.9974,190\n3,100\n4,100\n';
    const id = await withLogs('Idle', { 'A.csv': log(8), 'B.csv': log(8, 110), 'S.csv': spiked });
    await change(mark(id, 'motorSerial: "A", event: REMOVED, time: 5'));
    await change(mark(id, 'motorSerial: "B", event: FAILED, time: 7'));
    await change(mark(id, 'motorSerial: "B", event: IGNORE, time: 2, until: 3'));
    for (const [input, code] of [
      ['motorSerial: "A", event: FAILED', 'mark_after_mark'],
      ['motorSerial: "A", event: RUNNING', 'mark_after_mark'],
      ['motorSerial: "B", event: FAILED, time: 7', 'mark_after_mark'],
      ['motorSerial: "B", event: REMOVED, time: 6', 'mark_hides_failure'],
      ['motorSerial: "S", event: REMOVED', 'mark_after_failure'],
      ['motorSerial: "S", event: IGNORE, time: 2, until: 2', 'span_misses_failure'],
      ['motorSerial: "S", event: IGNORE, time: 1.997, until: 1.997', 'span_misses_failure'],
      ['motorSerial: "A", event: IGNORE, time: 6', 'span_after_end'],
      ['motorSerial: "A", event: IGNORE, time: 1.5, until: 1.5', 'span_changes_nothing'],
      ['motorSerial: "B", event: IGNORE, time: 2, until: 2.5', 'span_marked_already'],
      ['motorSerial: "S", event: FAILED, time: 14400', 'mark_beyond_log'],
    ])
      expect([input, await refused(mark(id, input))]).toEqual([input, `${code} input.time`]);
    const job = await importTexts(stage.server, id, { 'e.csv': 'motor,event,time\nS,failed,240\n' }, EVENTS);
    expect([job.failure.code, job.error]).toEqual(['mark_beyond_log', expect.stringContaining('e.csv, line 2')]);

    await change(mark(id, 'motorSerial: "S", event: IGNORE, time: 1.9974, until: 1.9974'));
    // It may well have outlasted its logger.
    await change(mark(id, 'motorSerial: "S", event: FAILED, time: 20'));
    await change(mark(id, 'motorSerial: "A", event: FAILED, time: 4'));
    expect(await endsOf(id)).toEqual(['A 4 F', 'B 7 F', 'S 20 F']);
  });

  test('a failure on a single sample can be confirmed, which settles that doubt', async () => {
    const id = await withLogs('Confirmed', { 'S.csv': 'hours,winding_temp_c\n0,100\n1,100\n2,190\n3,100\n4,100\n' });
    await change(mark(id, 'motorSerial: "S", event: FAILED, time: 2'));
  });

  test('a mark is weighed by the criteria that its maker names', async () => {
    const id = await withLogs('Criteria', { 'A.csv': `${failingLog(5)}6,190\n7,190\n8,190\n` });
    const failure = mark(id, 'motorSerial: "A", event: FAILED');
    expect(await refused(failure)).toBe('mark_after_failure input.time');
    await change(
      failure.replace('reason:', 'settings: { failureCriteria: { type: TEMPERATURE, threshold: 200 } }, reason:'),
    );
  });

  test('a mistaken mark leaves the other motors of a shared log judged', async () => {
    const rows = hoursUpTo(5).flatMap((hour) => ['M1', 'M2', 'M3'].map((motor) => `${motor},${hour},100\n`));
    const id = await withLogs('Shared', { 'bench.csv': `motor,hours,winding_temp_c\n${rows.join('')}` });
    await change(mark(id, 'motorSerial: "M2", event: IGNORE'));
    const motors = async () =>
      (
        await stage.server.ask(
          `{ dataset(id: "${id}") { loggedMotors { nodes { record { time } failure { params } } } } }`,
        )
      ).loggedMotors.nodes.map(({ record, failure }) => record?.time ?? failure.params.motor);
    expect(await motors()).toEqual([5, 'M2', 5]);
    // What the list could judge must not pass for the whole log in a fit.
    expect((await stage.server.finish(await stage.server.startAnalysis(id, { shape: 2 }))).error).toContain('M2');
  });

  test('a motor whose sensors are all marked bad is suspended at its last reading', async () => {
    const id = await withLogs('Blind', { 'A.csv': log(20), 'B.csv': log(20, 110) });
    await change(mark(id, 'motorSerial: "A", event: IGNORE, time: 7.5'));
    expect(await endsOf(id)).toEqual(['A 7 S', 'B 20 S']);
  });

  test('a motor that is marked as running is no suspect, up to that mark', async () => {
    const id = await withLogs('Running', { 'A.csv': log(10), 'B.csv': failingLog(80), 'C.csv': failingLog(100) });
    const cautions = async () => (await stage.server.fit(id, 'warningsToAcknowledge')).warningsToAcknowledge;
    expect(await cautions()).toContain('ended_early');
    expect(await refused(mark(id, 'motorSerial: "A", event: RUNNING, time: 5'))).toBe(
      'mark_settles_nothing input.time',
    );
    await change(mark(id, 'motorSerial: "A", event: RUNNING'));
    expect(await cautions()).not.toContain('ended_early');
    await take(id, { 'A.csv': log(20) });
    expect(await cautions()).toContain('ended_early');
    expect(await endsOf(id)).toEqual(['A 20 S', 'B 80 F', 'C 100 F']);
  });

  test('a serial that differs from another only in case or width is refused', async () => {
    const id = await withLogs('Spelling', { 'M3.csv': log(4) });
    const enter = async (...serials) =>
      (
        await addRecords(
          stage.server,
          id,
          serials.map((motorSerial) => ({ motorSerial, time: 9, status: 'FAILED' })),
        )
      ).userErrors;
    expect(await enter('Ölpumpe-1', '모터1', '모타1')).toEqual([]);
    for (const serials of [['m3'], ['Ｍ３'], ['ölpumpe-1'], ['k1', 'K1']])
      expect(await enter(...serials)).toEqual([
        { code: 'motor_spelled_otherwise', field: `records.${serials.length - 1}.motorSerial` },
      ]);
    const [first] = await recordsOf(stage.server, id);
    const rename = (serial) =>
      `failureRecordCorrect(id: "${first.id}", change: { motorSerial: "${serial}" }, reason: "Typo")`;
    expect(await refused(rename('m3'))).toBe('motor_spelled_otherwise change.motorSerial');
    await change(rename('ÖLPUMPE-1'));
  });

  test('a failure that is left out with its log bars the target, until a record tells of it', async () => {
    const { server } = stage;
    const id = await withLogs('Left out', { 'A.csv': log(8), 'B.csv': log(8, 110) });
    await addRecords(server, id, [{ time: 5000, status: 'SUSPENDED', count: 30 }]);
    await change(mark(id, 'motorSerial: "A", event: FAILED'));
    await change(mark(id, 'motorSerial: "B", event: REMOVED'));
    for (const log of (await server.ask(`{ dataset(id: "${id}") { imports { nodes { id } } } }`)).imports.nodes)
      await change(`importRemove(id: "${log.id}", reason: "Garbled")`);
    async function outcome() {
      const fields = 'target { verdict } warnings { code } reproduction { matches }';
      const { target, warnings, reproduction } = await server.fit(id, fields, { shape: 2, target: 'b10=5' });
      return [
        target.verdict,
        reproduction.matches,
        ...warnings.map(({ code }) => code).filter((code) => /without_log/.test(code)),
      ];
    }
    expect(await outcome()).toEqual(['NOT_SHOWN', true, 'events_without_log', 'marks_without_log']);
    await addRecords(server, id, [{ motorSerial: 'A', time: 8, status: 'FAILED' }]);
    expect(await outcome()).toEqual(['MET', true, 'marks_without_log', 'marks_without_log']);
  });

  test('a removed unit stays so from its file or its entry to the forecast, and all of the above verifies', async () => {
    const { server } = stage;
    const id = await server.dataset('Removed');
    const running = Array.from({ length: 1000 }, () => '50,running\n').join('');
    await take(id, { 'lives.csv': `hours,status\n20,removed\n16,failed\n34,failed\n${running}` });
    await addRecords(server, id, [{ time: 25, status: 'SUSPENDED', isRemoved: true }]);
    async function survivors() {
      const { forecast, reproduction } = await server.fit(id, 'forecast { survivors } reproduction { matches }', {
        horizon: [10],
      });
      return [forecast[0].survivors, reproduction.matches];
    }
    expect(await survivors()).toEqual([1000, true]);
    const [removed, failure] = await recordsOf(server, id, 'id isRemoved');
    expect([removed.isRemoved, failure.isRemoved]).toEqual([true, false]);
    const correct = (record, isRemoved) =>
      `failureRecordCorrect(id: "${record.id}", change: { isRemoved: ${isRemoved} }, reason: "Back on")`;
    expect(await refused(correct(failure, true))).toBe('invalid_value change.isRemoved');
    await change(correct(removed, false));
    expect(await survivors()).toEqual([1001, true]);
    expect(await verification(server)).toMatchObject({ intact: true, problems: [] });
  });
});
