import { expect, test } from '@jest/globals';
import { unzipSync } from 'fflate';
import { onDatabases } from '../../testing/databases.ts';
import { askFit, datasetWithRecords, recordsOf, refusalOf, verification } from '../../testing/requests.ts';
import { failed } from '../../testing/samples.ts';

onDatabases(({ server }) => {
  test('a note is mended and a wrong file withdrawn, and neither loses a colleague’s work', async () => {
    const datasetId = await datasetWithRecords(server, 'Photos', failed(16, 34, 53));
    const [record] = await recordsOf(server, datasetId);
    async function addCall(content, note = '') {
      const fileId = await server.upload('내륜.jpg', content);
      return `attachmentAdd(input: { fileId: "${fileId}", failureRecordId: "${record.id}", note: "${note}" })`;
    }
    async function shown(args = '') {
      const [{ attachments }] = await recordsOf(server, datasetId, `attachments${args} { note revision isWithdrawn }`);
      return attachments;
    }
    const fit = await server.fit(datasetId, 'id evidenceUrl');
    async function isShipped() {
      const bundle = unzipSync(await server.bytes(fit.evidenceUrl));
      return Object.keys(bundle).some((name) => name.startsWith('attachments/'));
    }

    expect(await refusalOf(server, await addCall(''))).toBe('attachment_empty input.fileId');
    const { attachment } = await server.mutate(await addCall('jpeg', 'Outer race'), 'attachment { id }');
    expect(await refusalOf(server, await addCall('jpeg', 'Inner race'))).toBe('attached_already input.note');
    const edit = (verb, args = '') => `attachment${verb}(id: "${attachment.id}", reason: "Mixed up" ${args})`;
    await server.mutate(edit('Correct', 'note: "Inner race", expectedRevision: 1'));
    expect(await refusalOf(server, edit('Correct', 'note: "Cage", expectedRevision: 1'))).toBe(
      'revision_outdated expectedRevision',
    );
    expect(await shown()).toEqual([{ note: 'Inner race', revision: 2, isWithdrawn: false }]);
    expect(await isShipped()).toBe(true);

    for (let tries = 0; tries < 2; tries++) await server.mutate(edit('Withdraw'));
    expect(await shown()).toEqual([]);
    expect(await isShipped()).toBe(false);
    expect(await shown('(includeWithdrawn: true)')).toEqual([{ note: 'Inner race', revision: 3, isWithdrawn: true }]);
    expect(await refusalOf(server, await addCall('jpeg'))).toBe('attachment_withdrawn input.fileId');

    await server.mutate(edit('Restore'));
    expect(await shown()).toHaveLength(1);
    expect(await isShipped()).toBe(true);
    expect(await askFit(server, fit.id, 'isStale')).toEqual({ isStale: false });
    expect(await verification(server)).toMatchObject({ intact: true, problems: [] });
  });
});
