import { expect, test } from '@jest/globals';
import { onDatabases } from '../../testing/databases.ts';
import {
  addRecords,
  AS_EVENTS,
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
import { failingLog, longCsv } from '../../testing/samples.ts';

/** A motor that stands still in every other hour, from the second on. */
const log = (lastHour, degrees = 100) =>
  longCsv('hours,winding_temp_c,rpm', lastHour + 1, (hour) => `${hour},${degrees},${hour % 2 ? 0 : 3000}`);

onDatabases(({ server }) => {
  const refused = (call) => refusalOf(server, call);

  async function importFiles(id, texts, extraArguments) {
    expect(await importTexts(server, id, texts, extraArguments)).toMatchObject({ error: null });
  }
  async function endsOf(id, settings = {}) {
    const fields = 'records { nodes { motorSerial time status } } reproduction { matches }';
    const { records, reproduction } = await server.fit(id, fields, { shape: 2, ...settings });
    expect(reproduction.matches).toBe(true);
    return records.nodes.map(({ motorSerial, time, status }) => `${motorSerial} ${time} ${status[0]}`);
  }

  test('a mark with no age stays at its sample as the log grows, whatever criteria give that sample its age', async () => {
    const id = await datasetWithFiles(server, 'Grown', { 'A.csv': log(8), 'B.csv': log(10, 110) });
    const { motorEvent } = await server.mutate(
      markCall(id, 'motorSerial: "A", event: FAILED'),
      'motorEvent { id time isAtSample }',
    );
    expect(motorEvent).toMatchObject({ time: 8, isAtSample: true });
    await importFiles(id, { 'A.csv': log(20), 'B.csv': log(20, 110) });
    expect(await endsOf(id)).toEqual(['A 8 F', 'B 20 S']);
    const whileTurning = { runningWhen: [{ column: 'rpm', min: 100 }] };
    expect(await endsOf(id, whileTurning)).toEqual(['A 4 F', 'B 10 S']);

    const correct = (fields) =>
      server.mutate(`motorEventCorrect(id: "${motorEvent.id}", change: { ${fields} }, reason: "Teardown")`);
    await correct('mode: "bearing"');
    expect(await endsOf(id, whileTurning)).toEqual(['A 4 F', 'B 10 S']);
    await correct('time: null');
    expect(await endsOf(id)).toEqual(['A 20 F', 'B 20 S']);
    await correct('time: 6');
    expect(await endsOf(id, whileTurning)).toEqual(['A 6 F', 'B 10 S']);
  });

  test('a blank time in a file of events stays at its sample, also when that file grows', async () => {
    const id = await datasetWithFiles(server, 'Blank', { '가.csv': log(4), '나.csv': log(4, 110) });
    const events = 'motor,event,time\n가,failed,\n';
    await importFiles(id, { 'events.csv': events }, AS_EVENTS);
    await importFiles(id, { '가.csv': log(9), '나.csv': log(9, 110) });
    await importFiles(id, { 'events.csv': `${events}나,removed,\n` }, AS_EVENTS);
    await importFiles(id, { '나.csv': log(15, 110) });
    expect(await endsOf(id)).toEqual(['가 4 F', '나 9 S']);
  });

  test('a mark whose sample is gone stops the fit, until it is given an age', async () => {
    const id = await datasetWithFiles(server, 'Gone', { 'A.csv': log(8) });
    const { motorEvent } = await server.mutate(markCall(id, 'motorSerial: "A", event: FAILED'), 'motorEvent { id }');
    await importFiles(id, { 'A.csv': 'hours,winding_temp_c\n0,90\n3,91\n6,92\n' }, REPLACE);
    const job = await server.analyse(id, { shape: 2 });
    expect(job.failure.code).toBe('marked_sample_gone');
    await server.mutate(`motorEventCorrect(id: "${motorEvent.id}", change: { time: 6 }, reason: "The mended log")`);
    expect(await endsOf(id)).toEqual(['A 6 F']);
  });

  test('a mark that would change nothing, or cannot be true, is refused with the cause', async () => {
    const spiked = 'hours,winding_temp_c\n0,100\n1,100\n1.9974,190\n3,100\n4,100\n';
    const id = await datasetWithFiles(server, 'Idle', { 'A.csv': log(8), 'B.csv': log(8, 110), 'S.csv': spiked });
    await server.mutate(markCall(id, 'motorSerial: "A", event: REMOVED, time: 5'));
    await server.mutate(markCall(id, 'motorSerial: "B", event: FAILED, time: 7'));
    await server.mutate(markCall(id, 'motorSerial: "B", event: IGNORE, time: 2, until: 3'));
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
      expect([input, await refused(markCall(id, input))]).toEqual([input, `${code} input.time`]);
    const job = await importTexts(server, id, { 'e.csv': 'motor,event,time\nS,failed,240\n' }, AS_EVENTS);
    expect(job.failure.code).toBe('mark_beyond_log');
    expect(job.error).toContain('e.csv, line 2');

    await server.mutate(markCall(id, 'motorSerial: "S", event: IGNORE, time: 1.9974, until: 1.9974'));
    // It may well have outlasted its logger.
    await server.mutate(markCall(id, 'motorSerial: "S", event: FAILED, time: 20'));
    await server.mutate(markCall(id, 'motorSerial: "A", event: FAILED, time: 4'));
    expect(await endsOf(id)).toEqual(['A 4 F', 'B 7 F', 'S 20 F']);
  });

  test('a failure on a single sample can be confirmed, which settles that doubt', async () => {
    const id = await datasetWithFiles(server, 'Confirmed', {
      'S.csv': 'hours,winding_temp_c\n0,100\n1,100\n2,190\n3,100\n4,100\n',
    });
    await server.mutate(markCall(id, 'motorSerial: "S", event: FAILED, time: 2'));
  });

  test('a mark is weighed by the criteria that its maker names', async () => {
    const id = await datasetWithFiles(server, 'Criteria', { 'A.csv': `${failingLog(5)}6,190\n7,190\n8,190\n` });
    const failure = markCall(id, 'motorSerial: "A", event: FAILED');
    expect(await refused(failure)).toBe('mark_after_failure input.time');
    await server.mutate(
      failure.replace('reason:', 'settings: { failureCriteria: { type: TEMPERATURE, threshold: 200 } }, reason:'),
    );
  });

  test('a mistaken mark leaves the other motors of a shared log judged', async () => {
    const bench = longCsv('motor,hours,winding_temp_c', 18, (row) => `M${1 + (row % 3)},${Math.floor(row / 3)},100`);
    const id = await datasetWithFiles(server, 'Shared', { 'bench.csv': bench });
    await server.mutate(markCall(id, 'motorSerial: "M2", event: IGNORE'));
    const motors = await listOf(server, id, 'loggedMotors', 'record { time } failure { params }');
    expect(motors.map(({ record, failure }) => record?.time ?? failure.params.motor)).toEqual([5, 'M2', 5]);
    // What the list could judge must not pass for the whole log in a fit.
    const job = await server.analyse(id, { shape: 2 });
    expect(job.error).toContain('M2');
  });

  test('a motor whose sensors are all marked bad is suspended at its last reading', async () => {
    const id = await datasetWithFiles(server, 'Blind', { 'A.csv': log(20), 'B.csv': log(20, 110) });
    await server.mutate(markCall(id, 'motorSerial: "A", event: IGNORE, time: 7.5'));
    expect(await endsOf(id)).toEqual(['A 7 S', 'B 20 S']);
  });

  test('a motor that is marked as running is no suspect, up to that mark', async () => {
    const id = await datasetWithFiles(server, 'Running', {
      'A.csv': log(10),
      'B.csv': failingLog(80),
      'C.csv': failingLog(100),
    });
    const cautions = async () => (await server.fit(id, 'warningsToAcknowledge')).warningsToAcknowledge;
    expect(await cautions()).toContain('ended_early');
    expect(await refused(markCall(id, 'motorSerial: "A", event: RUNNING, time: 5'))).toBe(
      'mark_settles_nothing input.time',
    );
    await server.mutate(markCall(id, 'motorSerial: "A", event: RUNNING'));
    expect(await cautions()).not.toContain('ended_early');
    await importFiles(id, { 'A.csv': log(20) });
    expect(await cautions()).toContain('ended_early');
    expect(await endsOf(id)).toEqual(['A 20 S', 'B 80 F', 'C 100 F']);
  });

  test('a serial that differs from another only in case or width is refused', async () => {
    const id = await datasetWithFiles(server, 'Spelling', { 'M3.csv': log(4) });
    async function enter(...serials) {
      const records = serials.map((motorSerial) => ({ motorSerial, time: 9, status: 'FAILED' }));
      const { userErrors } = await addRecords(server, id, records);
      return userErrors;
    }
    expect(await enter('Ölpumpe-1', '모터1', '모타1')).toEqual([]);
    for (const serials of [['m3'], ['Ｍ３'], ['ölpumpe-1'], ['k1', 'K1']])
      expect(await enter(...serials)).toEqual([
        { code: 'motor_spelled_otherwise', field: `records.${serials.length - 1}.motorSerial` },
      ]);
    const [first] = await recordsOf(server, id);
    const rename = (serial) =>
      `failureRecordCorrect(id: "${first.id}", change: { motorSerial: "${serial}" }, reason: "Typo")`;
    expect(await refused(rename('m3'))).toBe('motor_spelled_otherwise change.motorSerial');
    await server.mutate(rename('ÖLPUMPE-1'));
  });

  test('a failure that is left out with its log bars the target, until a record tells of it', async () => {
    const id = await datasetWithFiles(server, 'Left out', { 'A.csv': log(8), 'B.csv': log(8, 110) });
    await addRecords(server, id, [{ time: 5000, status: 'SUSPENDED', count: 30 }]);
    await server.mutate(markCall(id, 'motorSerial: "A", event: FAILED'));
    await server.mutate(markCall(id, 'motorSerial: "B", event: REMOVED'));
    for (const file of await listOf(server, id, 'imports'))
      await server.mutate(`importRemove(id: "${file.id}", reason: "Garbled")`);
    async function outcome() {
      const fields = 'target { verdict } warnings { code } reproduction { matches }';
      const { target, warnings, reproduction } = await server.fit(id, fields, { shape: 2, target: 'b10=5' });
      expect(reproduction.matches).toBe(true);
      return [target.verdict, ...codesOf(warnings).filter((code) => code.endsWith('without_log'))];
    }
    expect(await outcome()).toEqual(['NOT_SHOWN', 'events_without_log', 'marks_without_log']);
    await addRecords(server, id, [{ motorSerial: 'A', time: 8, status: 'FAILED' }]);
    expect(await outcome()).toEqual(['MET', 'marks_without_log', 'marks_without_log']);
  });

  test('a removed unit stays so from its file or its entry to the forecast, and all of the above verifies', async () => {
    const id = await server.dataset('Removed');
    const running = '50,running\n'.repeat(1000);
    await importFiles(id, { 'lives.csv': `hours,status\n20,removed\n16,failed\n34,failed\n${running}` });
    await addRecords(server, id, [{ time: 25, status: 'SUSPENDED', isRemoved: true }]);
    async function survivors() {
      const { forecast, reproduction } = await server.fit(id, 'forecast { survivors } reproduction { matches }', {
        horizon: [10],
      });
      expect(reproduction.matches).toBe(true);
      return forecast[0].survivors;
    }
    expect(await survivors()).toBe(1000);
    const [removed, failure] = await recordsOf(server, id, 'id isRemoved');
    expect(removed.isRemoved).toBe(true);
    expect(failure.isRemoved).toBe(false);
    const correct = (record, isRemoved) =>
      `failureRecordCorrect(id: "${record.id}", change: { isRemoved: ${isRemoved} }, reason: "Back on")`;
    expect(await refused(correct(failure, true))).toBe('invalid_value change.isRemoved');
    await server.mutate(correct(removed, false));
    expect(await survivors()).toBe(1001);
    expect(await verification(server)).toMatchObject({ intact: true, problems: [] });
  });
});
