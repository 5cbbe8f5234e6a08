import { readFileSync } from 'node:fs';
import type { TestServer } from '@motorlife/testbed';

/** Signs in to the sample's one account, which exists only in the archive. */
export const SIGN_IN = 'signIn(name: "approver", password: "sample password")';

/** Asks for something of every kind of row. */
export const EVERYTHING = `{ designs(first: 2) { nodes {
  name ratedEfficiency attributes { name value } target { percent life unit } predecessor { name }
  motors(first: 20) { nodes { serial } }
  datasets(first: 1) { nodes {
    name version timeUnit
    imports(first: 5, includeRetired: true) { nodes { name kind } }
    testRuns(first: 20) { nodes { bench motor { serial } } }
    motorEvents(first: 5) { nodes { motorSerial event time revision reason } }
    failureRecords(first: 3) { totalCount nodes { time revisions { time reason } attachments { name size } } }
    excluded: failureRecords(first: 3, isExcluded: true) { nodes { time reason } }
    parameterHistory(first: 2) { nodes {
      id status isStale createdAt result bLife(percent: 5) { estimate lower upper }
      reviews { decision reason reviewer { name } acknowledged }
      trace { checkpoint amendments(first: 9) { nodes { subject action reason } } }
      reproduction { matches }
    } }
  } }
} } }`;

/** Runs a mutation, and returns the id of its payload's `field`, or of the first in that list. */
export async function changeOn(server: TestServer, call: string, field = ''): Promise<string> {
  const payload = await server.mutate<Record<string, { id: string } | { id: string }[]>>(
    call,
    field && `${field} { id }`,
  );
  const [first] = [payload[field]].flat();
  return first?.id ?? '';
}

export async function importOn(
  server: TestServer,
  datasetId: string,
  name: string,
  text: string,
  extraArguments = '',
): Promise<void> {
  const fileId = await server.upload(name, text);
  const { error } = await server.import(datasetId, [fileId], extraArguments);
  if (error) throw new Error(error);
}

/** Makes a small lab with a row in every table that a backup holds, and returns the id of its approved fit. */
export async function fillSampleLab(server: TestServer): Promise<string> {
  const account = '{ name: "approver", password: "sample password", role: APPROVER }';
  const user = await changeOn(server, `userCreate(input: ${account})`, 'user');
  const token = await changeOn(server, `apiTokenCreate(input: { name: "bench", userId: "${user}" })`, 'apiToken');
  await server.mutate(`apiTokenRevoke(id: "${token}")`);

  const field = await server.dataset('Simulated field returns', 'attributes: [{ name: "비고", value: "모의 데이터" }]');
  const rows = Array.from(
    { length: 1100 },
    (_, row) => `${100 + ((row * 7919) % 900)},${row % 9 ? 'suspended' : 'failed'}\n`,
  );
  await importOn(server, field, 'returns.csv', `km,status\n${rows.join('')}`);
  const premature = await server.fit<{ id: string }>(field, 'id');
  await server.mutate(`fitWithdraw(id: "${premature.id}", reason: "Simulated: too early to tell")`);

  const bench = await server.dataset(
    'Simulated motor A',
    'ratedEfficiency: 0.95, target: { percent: 10, life: 2000, unit: "h" }',
  );
  await importOn(server, bench, 'test_001.csv', readFileSync('data/test_001.csv', 'utf8'));
  await importOn(server, bench, 'events.csv', readFileSync('examples/events.csv', 'utf8'), 'reading: { kind: EVENTS }');
  const enter = (time: number) =>
    changeOn(
      server,
      `failureRecordsAdd(datasetId: "${bench}", records: [{ time: ${time}, status: FAILED }], idempotencyKey: "${time}")`,
      'failureRecords',
    );
  const slip = await enter(310);
  const misfit = await enter(90);
  await server.mutate(
    `failureRecordCorrect(id: "${slip}", change: { time: 3100 }, reason: "Simulated: a digit was dropped")`,
  );
  await server.mutate(`failureRecordExclude(id: "${misfit}", reason: "Simulated: 다른 설계의 모터")`);
  const teardown = await server.upload('teardown.txt', 'Simulated.');
  await server.mutate(`attachmentAdd(input: { fileId: "${teardown}", failureRecordId: "${slip}" })`);
  const { id } = await server.fit<{ id: string }>(bench, 'id');
  await server.mutate(`fitApprove(id: "${id}", reason: "Simulated: design review")`);
  await server.mutate('serverSettingsUpdate(requiresSecondPerson: true)');
  return id;
}
