// A simulated lab for release 0.1.0 to store. Each design is named for what a later release must make of it.
import { readFileSync } from 'node:fs';
import type { TestServer } from '@motorlife/testbed';
import { changeOn, fillSampleLab, importOn } from '../release/sample-lab.ts';

/** Every row that users stored, as 0.1.0's schema names it. What depends on today's rules is not asked. */
export const STORED = `{ designs(first: 14) { nodes {
  name ratedEfficiency attributes { name value } target { percent life unit } predecessor { name }
  motors(first: 20) { nodes { serial } }
  datasets(first: 1) { nodes {
    name version timeUnit
    imports(first: 5, includeRetired: true) { nodes { name kind } }
    testRuns(first: 20) { nodes { bench motor { serial } } }
    motorEvents(first: 5) { nodes { motorSerial event time revision reason } }
    failureRecords(first: 6) { totalCount nodes { time status mode revisions { time reason } attachments { name size } } }
    excluded: failureRecords(first: 3, isExcluded: true) { nodes { time reason } }
  } }
} } }`;
export const FITS = `{ fits(first: 30) { nodes {
  id status createdAt engineVersion result reviews { decision reason reviewer { name } acknowledged }
} } }`;
export const ACCOUNTS = '{ users { nodes { name role isDisabled } } }';
export const TOKENS = '{ apiTokens { nodes { name isReadOnly revokedAt user { name } } } }';

const table = (header: string, rows: readonly string[]): string => `${header}\n${rows.join('\n')}\n`;

/** 0.1.0 took a `Left` row with equal bounds for a failure at that very time. */
const INSPECTIONS = table('Start,End,Censoring', [
  '200,200,Left',
  '200,200,Left',
  '200,400,Interval',
  '400,800,Interval',
  '400,800,Interval',
  '800,1600,Interval',
  '1600,,Right',
  '1600,,Right',
]);

/** 0.1.0 passed over a column that could be the age at which each motor entered the test. */
const WITH_ENTRY = table('hours,status,entry', [
  '310,failed,100',
  '520,failed,200',
  '790,failed,0',
  '1000,suspended,600',
]);

const EARLY_FAILURES = table('hours,status,count', [
  ...[4, 5, 6, 7].map((hours) => `${hours},failed,1`),
  ...Array.from({ length: 50 }, (_, index) => `${900 + 4 * index},failed,1`),
]);

const MODES = table('hours,status,mode', [
  ...[410, 650, 880, 1020].map((hours) => `${hours},failed,bearing`),
  ...[700, 930, 1150].map((hours) => `${hours},failed,winding_temperature`),
  '1200,suspended,',
]);

const bench = (motor: string, hours: number): string[] =>
  Array.from({ length: hours / 10 + 1 }, (_, row) => `${motor},${10 * row},100`);
const ENDS_EARLY = table('motor,hours,winding_temp_c', [
  ...['M1', 'M2', 'M3', 'M4', 'M5'].flatMap((motor) => bench(motor, 2000)),
  ...['M6', 'M7'].flatMap((motor) => bench(motor, 300)),
]);

/** Copied while it was being written. 0.1.0 took the `9` of `95.0` for a collapse in efficiency. */
const CUT_READING = `hours,winding_temp_c,efficiency_pct\n${Array.from({ length: 60 }, (_, row) => `${10 * row},100,95.0\n`).join('')}600,100,9`;

/** 0.1.0 took the start of a serial for one more motor. */
const CUT_SERIAL = `hours,winding_temp_c,motor\n${Array.from(
  { length: 60 },
  (_, row) => `${10 * row},100,SN101\n${10 * row},100,SN102\n`,
).join('')}600,100,SN10`;

/** Gives the ids of its fits by their names, and the secret of a token that is in force. */
export async function fillOldLab(server: TestServer) {
  const fits: Record<string, string> = { logs: await fillSampleLab(server) };
  async function datasetOf(design: string, text: string, fields = ''): Promise<string> {
    const id = await server.dataset(`Simulated: ${design}`, fields);
    await importOn(server, id, `${design}.csv`, text);
    return id;
  }
  async function fit(name: string, datasetId: string, settings: object = {}): Promise<void> {
    fits[name] = (await server.fit<{ id: string }>(datasetId, 'id', settings)).id;
  }
  async function recordIds(datasetId: string): Promise<string[]> {
    const { failureRecords } = await server.ask<{ failureRecords: { nodes: { id: string }[] } }>(
      `{ dataset(id: "${datasetId}") { failureRecords { nodes { id } } } }`,
    );
    return failureRecords.nodes.map(({ id }) => id);
  }
  const noteMode = (id: string) =>
    changeOn(server, `failureRecordCorrect(id: "${id}", change: { mode: "bearing" }, reason: "Simulated: teardown")`);

  const { id: predecessor } = await server.ask<{ id: string }>('{ design(name: "Simulated motor A") { id } }');
  const modes = await datasetOf('modes', MODES, `predecessorId: "${predecessor}"`);
  await fit('ranks', modes, { estimationMethod: 'RR', age: [500], horizon: [200] });
  await fit('monteCarlo', modes, { monteCarlo: true, iterations: 200 });
  await fit('oneMode', modes, { mode: 'bearing' });
  await fit('allModes', modes, { analysis: 'MODES' });
  await fit('modeMisspelt', modes, { mode: 'Winding temperature', shape: 3, target: 'b10=700' });
  const insulation = await datasetOf('insulation', readFileSync('examples/motor_insulation.csv', 'utf8'));
  await fit('arrhenius', insulation, { analysis: 'ARRHENIUS', useTemperature: 130 });

  const misread = await datasetOf('misread', INSPECTIONS);
  const worked = (await recordIds(misread))[3]!;
  await noteMode(worked);
  const photo = await server.upload('photo.txt', 'Simulated photo.');
  await changeOn(server, `attachmentAdd(input: { fileId: "${photo}", failureRecordId: "${worked}" })`);
  await fit('misread', misread);
  const corrected = await datasetOf('misread and corrected', `${INSPECTIONS}1600,,Right\n`);
  await noteMode((await recordIds(corrected))[0]!);
  await fit('misreadAndCorrected', corrected);
  await fit('refused', await datasetOf('refused', WITH_ENTRY));
  const removed = table('hours,status', ['400,failed', '900,removed', '900,removed', '900,running', '900,running']);
  await fit('removed', await datasetOf('removed', removed), { shape: 2, target: 'b10=900' });

  const target = 'target: { percent: 2, life: 10, unit: "h" }';
  await fit('contradicted', await datasetOf('contradicted', EARLY_FAILURES, target));
  await changeOn(server, 'serverSettingsUpdate(requiresSecondPerson: false)');
  await changeOn(server, `fitApprove(id: "${fits.contradicted}", reason: "Simulated: the target is met")`);
  await fit('endsEarly', await datasetOf('ends early', ENDS_EARLY), { shape: 2 });
  const cutReading = await datasetOf('cut reading', CUT_READING, 'ratedEfficiency: 0.95');
  await fit('cutReading', cutReading, { shape: 2, failureCriteria: { type: 'EFFICIENCY_DROP' } });
  await fit('cutSerial', await datasetOf('cut serial', CUT_SERIAL), { shape: 2 });

  const input = '{ name: "reader", password: "sample password", role: VIEWER }';
  const reader = await changeOn(server, `userCreate(input: ${input})`, 'user');
  const { secret } = await server.ask<{ secret: string }>(
    `mutation { apiTokenCreate(input: { name: "Excel", userId: "${reader}", isReadOnly: true }) { secret } }`,
  );
  return { fits, token: secret };
}
