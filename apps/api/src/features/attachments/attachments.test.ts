import { expect, test } from '@jest/globals';
import { unzipSync } from 'fflate';
import { addRecords, failed, mutate, onDatabases, recordsOf, refusalOf, verification } from '../../testing/databases.ts';

onDatabases((stage) => {
  test('a note is mended and a wrong file withdrawn, and neither loses a colleague’s work', async () => {
    const { server } = stage;
    const datasetId = await server.dataset('Photos');
    await addRecords(server, datasetId, failed(16, 34, 53));
    const [record] = await recordsOf(server, datasetId);
    const add = async (body, note = '') =>
      `attachmentAdd(input: { fileId: "${await server.upload('내륜.jpg', body)}", failureRecordId: "${record.id}", note: "${note}" })`;
    const shown = async (args = '') =>
      (await recordsOf(server, datasetId, `attachments${args} { note revision isWithdrawn }`))[0].attachments;
    const fit = await server.fit(datasetId, 'id evidenceUrl');
    async function isShipped() {
      const bundle = new Uint8Array(await (await server.request(fit.evidenceUrl)).arrayBuffer());
      return Object.keys(unzipSync(bundle)).some((name) => name.startsWith('attachments/'));
    }

    expect(await refusalOf(server, await add(''))).toBe('attachment_empty input.fileId');
    const { attachment } = await mutate(server, await add('jpeg', 'Outer race'), 'attachment { id }');
    expect(await refusalOf(server, await add('jpeg', 'Inner race'))).toBe('attached_already input.note');
    const edit = (verb, more = '') => `attachment${verb}(id: "${attachment.id}", reason: "Mixed up" ${more})`;
    await mutate(server, edit('Correct', 'note: "Inner race", expectedRevision: 1'));
    expect(await refusalOf(server, edit('Correct', 'note: "Cage", expectedRevision: 1'))).toBe(
      'revision_outdated expectedRevision',
    );
    expect([await shown(), await isShipped()]).toEqual([
      [{ note: 'Inner race', revision: 2, isWithdrawn: false }],
      true,
    ]);

    for (let tries = 0; tries < 2; tries++) await mutate(server, edit('Withdraw'));
    expect([await shown(), await isShipped()]).toEqual([[], false]);
    expect(await shown('(includeWithdrawn: true)')).toEqual([{ note: 'Inner race', revision: 3, isWithdrawn: true }]);
    expect(await refusalOf(server, await add('jpeg'))).toBe('attachment_withdrawn input.fileId');

    await mutate(server, edit('Restore'));
    expect([(await shown()).length, await isShipped()]).toEqual([1, true]);
    expect(await server.ask(`{ fit(id: "${fit.id}") { isStale } }`)).toEqual({ isStale: false });
    expect(await verification(server)).toMatchObject({ intact: true, problems: [] });
  });
});
