import { expect, test } from '@jest/globals';
import { onPglite } from '../../testing/databases.ts';
import { fedDataset } from '../../testing/fed-dataset.ts';
import { REPLACE } from '../../testing/requests.ts';
import { csv, simulatedLog } from '../../testing/samples.ts';

// All data here are simulated.
const table = (...rows) => csv('motor,hours,Zähler,status', ...rows);
const BY_COUNTER = 'reading: { column: ["time=Zähler"], timeUnit: "h" }';

onPglite(({ server }) => {
  const dataset = (name) => fedDataset(server, name);

  test("next week's logs find their motors by the pattern that was given once", async () => {
    const { send, lives } = await dataset('Pattern');
    await send(
      { 'P1-a.csv': simulatedLog(70, 0, 30), 'P2-a.csv': simulatedLog(55, 0, 30) },
      'reading: { motorPattern: "(P\\\\d)-" }',
    );
    expect(await send({ 'P1-b.csv': simulatedLog(70, 31), 'P2-b.csv': simulatedLog(55, 31) })).toBe(
      'ADDED ADDED import_read_as_before',
    );
    expect(await lives()).toEqual(['P1 70 F', 'P2 55 F']);
  });

  test('a mended column stays mended, until the import says to read anew', async () => {
    const { send, times, job } = await dataset('Mended');
    await send({ 'a.csv': table('A,5,510,failed') }, 'reading: { column: ["time=hours"] }');
    const { failure } = await job({ 'a.csv': table('A,5,510,failed') }, BY_COUNTER);
    expect(failure.message).toMatch(/then column: time=hours.*now column: time=Zähler/);
    await send({ 'a.csv': table('A,5,510,failed') }, `${BY_COUNTER} ${REPLACE}`);
    expect(await send({ 'a.csv': table('A,5,510,failed', 'B,6,620,failed') })).toBe('EXTENDED import_read_as_before');
    await send({ 'a.csv': table('A,5,515,failed', 'B,6,620,failed') }, REPLACE);
    await send({ 'b.csv': table('C,7,730,failed') });
    expect(await times()).toEqual([515, 620, 730]);
    const anew = 'readAnew: true reading: { column: ["time=hours"] }';
    expect(await send({ 'c.csv': table('D,8,840,failed') }, anew)).toBe('ADDED import_read_differently');
    expect(await times()).toEqual([8, 515, 620, 730]);
  });

  test('a file of another layout takes no unit and no decimal mark from the earlier ones', async () => {
    const { send, times } = await dataset('Layouts');
    await send({ 'a.csv': csv('time;status', '1,5;failed') }, 'reading: { timeUnit: "days", decimal: "comma" }');
    await send({ 'b.csv': csv('hours,state', '60.000,failed'), 'c.csv': csv('time,status', '3.5,failed') });
    expect(await times()).toEqual([1.5, 2.5, 3.5]);
  });

  test('a filter holds for the files that have its column, and refuses no other', async () => {
    const { send, times } = await dataset('Filtered');
    await send({ 'a.csv': csv('lot,hours', 'X,10', 'Y,20') }, 'reading: { where: ["lot=X"] }');
    await send({ 'b.csv': csv('lot,hours', 'X,30', 'Y,40') });
    expect(await send({ 'c.csv': csv('motor,hours', 'M1,50') })).toContain('import_read_differently');
    expect(await times()).toEqual([10, 30, 50]);
  });

  test('a status that is given the other meaning loses the remembered one', async () => {
    const { send, lives } = await dataset('Words');
    const words = 'reading: { failedValues: ["grippé", "bruyant"], suspendedValue: ["bon"] }';
    await send({ 'a.csv': csv('motor,hours,status', 'A,10,grippé', 'B,20,bruyant', 'C,30,bon') }, words);
    const later = csv('motor,hours,status', 'D,40,grippé', 'E,50,bruyant');
    await send({ 'b.csv': later }, 'reading: { suspendedValue: ["bruyant"] }');
    expect(await lives()).toEqual(['A 10 F', 'B 20 F', 'C 30 S', 'D 40 F', 'E 50 S']);
  });

  test('the preview reads a file as its import would, and a fit names the columns that were left', async () => {
    const { id, send } = await dataset('Preview');
    await send({ 'a.csv': table('A,5,510,failed') }, BY_COUNTER);
    const fileId = await server.upload('b.csv', table('B,6,620,failed'));
    const [{ preview, notes }] = await server.ask(
      `{ importPreview(datasetId: "${id}", fileIds: ["${fileId}"]) { notes { code } preview { columns { header role } } } }`,
    );
    expect(preview.columns).toContainEqual({ header: 'Zähler', role: 'time' });
    expect(notes).toEqual([{ code: 'import_read_as_before' }]);
    const { result } = await server.fit(id, 'result', { shape: 2 });
    expect(result.provenance.inputs[0].unused_columns).toEqual(['hours']);
  });
});
