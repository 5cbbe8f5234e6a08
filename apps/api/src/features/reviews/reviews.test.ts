import { expect, test } from '@jest/globals';
import { strFromU8, unzipSync } from 'fflate';
import { createToken, createUser } from '../../testing/accounts.ts';
import { onDatabases } from '../../testing/databases.ts';
import {
  addRecords,
  addRequirement,
  approveFit,
  askDataset,
  askFit,
  datasetWithFiles,
  datasetWithRecords,
  refusalOf,
} from '../../testing/requests.ts';
import { failed, failedAt, failingLog } from '../../testing/samples.ts';

onDatabases(({ server }) => {
  async function fitted(name) {
    const datasetId = await datasetWithRecords(server, name, failed(16, 34, 53, 75));
    const fit = await server.fit(datasetId, 'id trace { checkpoint }');
    return { datasetId, ...fit };
  }

  test('approval freezes the report in each language, and withdrawal keeps those bytes', async () => {
    const { datasetId, id, trace } = await fitted('Frozen');
    const reports = (path = `/fits/${id}/report.html`) =>
      Promise.all([server.text(path), server.text(`${path}?language=ko`)]);
    expect((await reports())[0]).toContain(`<dd>${trace.checkpoint}</dd>`);
    const approve = `fitApprove(id: "${id}", reason: "<b>Review</b> 7")`;
    const { review } = await server.mutate(approve, 'review { id reportUrl }');
    expect((await server.mutate(approve, 'review { id }')).review.id).toBe(review.id);
    expect(await refusalOf(server, `fitApprove(id: "${id}", reason: "Other")`)).toBe('approved_already id');
    const frozen = await reports();
    expect(frozen[0]).toMatch(/Approved: MOTORLIFE_ADMIN_TOKEN[^]*&lt;b&gt;Review/);
    expect(frozen[1]).toContain('승인됨');

    await server.mutate(`datasetRename(id: "${datasetId}", name: "Renamed")`);
    await addRecords(server, datasetId, failed(93));
    const later = await server.fit(datasetId, 'id');
    const current = async () => (await askDataset(server, datasetId, 'currentFit { id }')).currentFit.id;
    expect(await reports()).toEqual(frozen);
    expect(await current()).toEqual(id);

    await server.mutate(`datasetArchive(id: "${datasetId}")`);
    const { fit } = await server.mutate(`fitWithdraw(id: "${id}", reason: "Wrong load")`, 'fit { status }');
    expect(fit.status).toBe('WITHDRAWN');
    expect((await reports())[0]).toMatch(/caution">This fit has been withdrawn.*Wrong load/);
    expect(await reports(review.reportUrl)).toEqual(frozen);
    expect(await current()).toEqual(later.id);
    await server.mutate(`datasetUnarchive(id: "${datasetId}")`);
    expect(await refusalOf(server, approve)).toBe('fit_stale id');
  });

  test('with the setting on, an author cannot approve, not even through a token of their own', async () => {
    const userId = await createUser(server, 'approver', 'APPROVER');
    const firstToken = await createToken(server, userId);
    const { datasetId, id } = await fitted('Second person');
    const started = await server.mutate(`analysisStart(datasetId: "${datasetId}")`, 'job { id }', {
      token: firstToken.secret,
    });
    const { fit: ownFit } = await server.finish(started);
    expect(await server.ask('{ serverSettings { requiresSecondPerson } }')).toEqual({ requiresSecondPerson: false });
    await server.mutate('serverSettingsUpdate(requiresSecondPerson: true)');
    const secondToken = await createToken(server, userId);
    const asAuthor = { token: secondToken.secret };
    expect(await refusalOf(server, `fitApprove(id: "${ownFit.id}", reason: "Mine")`, asAuthor)).toBe(
      'needs_second_person id',
    );
    await server.mutate(`fitApprove(id: "${id}", reason: "Theirs")`, '', asAuthor);
    await server.mutate('serverSettingsUpdate(requiresSecondPerson: false)');
  });

  test('a warning that may hide a failure must be acknowledged by name, and a photo can back the review', async () => {
    const datasetId = await datasetWithFiles(server, 'Seized', {
      'A.csv': failingLog(80),
      'B.csv': failingLog(100),
      'C.csv': failingLog(20).replace('190', '101'),
    });
    const { id, warningsToAcknowledge } = await server.fit(datasetId, 'id warningsToAcknowledge');
    expect(warningsToAcknowledge).toEqual(['ended_early']);
    const approve = (codes) =>
      `fitApprove(id: "${id}", reason: "C was taken off", acknowledge: ${JSON.stringify(codes)})`;
    expect(await refusalOf(server, approve(['few_failures']))).toBe('warnings_unacknowledged acknowledge');
    expect(await refusalOf(server, approve(['ended_early', 'all']))).toBe('invalid_value acknowledge');
    const { review } = await server.mutate(approve(['ended_early']), 'review { id }');
    const input = `fileId: "${await server.upload('x', '<svg/>')}", name: "분해 사진.svg", reviewId: "${review.id}"`;
    for (let tries = 0; tries < 2; tries++) await server.mutate(`attachmentAdd(input: { ${input} })`);
    expect(await refusalOf(server, `attachmentAdd(input: { ${input}, motorEventId: "x" })`)).toBe(
      'invalid_value input',
    );
    const { isStale, reviews } = await askFit(
      server,
      id,
      'isStale reviews { acknowledged attachments { name size url } }',
    );
    expect({ isStale, reviews }).toMatchObject({
      isStale: false,
      reviews: [{ acknowledged: ['ended_early'], attachments: [{ name: '분해 사진.svg', size: 6 }] }],
    });
    const response = await server.request(reviews[0].attachments[0].url);
    expect(await response.text()).toBe('<svg/>');
    expect(response.headers.get('content-type')).toBe('application/octet-stream');
  });

  test('every caution must be acknowledged, also one that hides no failure', async () => {
    const records = [...failedAt(150, 900, 1100, 1400), ...failedAt(200, 300, 420, 510)];
    const datasetId = await datasetWithRecords(server, 'Two ovens', records);
    const { id, warningsToAcknowledge } = await server.fit(datasetId, 'id warningsToAcknowledge');
    expect(warningsToAcknowledge).toContain('pooled_temperatures');
    expect(await refusalOf(server, `fitApprove(id: "${id}", reason: "r")`)).toBe('warnings_unacknowledged acknowledge');
    await approveFit(server, id);
  });

  test('a withdrawn fit is approved only by overruling its latest withdrawal', async () => {
    const { id } = await fitted('Overruled');
    async function withdraw(reason) {
      const { review } = await server.mutate(`fitWithdraw(id: "${id}", reason: "${reason}")`, 'review { id }');
      return review.id;
    }
    const approve = (overrule) => `fitApprove(id: "${id}", reason: "Checked", overrule: ${JSON.stringify(overrule)})`;
    const first = await withdraw('부하 조건 오류');
    expect((await server.ask(`mutation { ${approve(null)} { userErrors { code message } } }`)).userErrors).toEqual([
      { code: 'fit_withdrawn', message: expect.stringContaining('부하 조건 오류') },
    ]);
    await server.mutate(approve(first));
    await withdraw('Wrong after all');
    expect(await refusalOf(server, approve(first))).toBe('fit_withdrawn id');
  });

  test('a withdrawal undoes no approval that its reviewer has not read', async () => {
    const { id } = await fitted('Unread');
    const withdraw = (seen) =>
      `fitWithdraw(id: "${id}", reason: "Wrong load", expected: { lastReviewId: ${JSON.stringify(seen)} })`;
    await approveFit(server, id);
    expect(await refusalOf(server, withdraw(null))).toBe('changed_meanwhile expected');
    const { reviews } = await server.ask(`{ fit(id: "${id}") { reviews { id } } }`);
    const first = await server.mutate(withdraw(reviews[0].id), 'review { id }');
    expect(await server.mutate(withdraw(reviews[0].id), 'review { id }')).toEqual(first);
  });

  test('an approval is of the requirements that the approver saw, and its report has their verdicts', async () => {
    const datasetId = await datasetWithRecords(server, 'Raised', failed(800, 900, 950, 1000, 1050, 1100, 1200));
    const fit = await server.fit(datasetId, 'id requirementsDigest', { target: 'b10=100' });
    await addRequirement(
      server,
      'Raised',
      'reliability: 0.9, life: 5000, unit: "h", confidence: 0.8, reference: "SOR <4.2>"',
    );
    const approve = ({ requirementsDigest }) =>
      `fitApprove(id: "${fit.id}", reason: "r", requirementsDigest: "${requirementsDigest}")`;
    expect(await refusalOf(server, approve(fit))).toBe('requirements_changed_meanwhile requirementsDigest');
    const seen = await askFit(server, fit.id, 'requirementsDigest');
    const { review } = await server.mutate(approve(seen), 'review { reportUrl }');
    const report = await server.text(review.reportUrl);
    expect(report).toMatch(/caution">This fit does not show/);
    expect(report).toMatch(/5,000\sh with 80% confidence<\/td><td>SOR &lt;4\.2&gt;<\/td><td>missed<.*at most 865\sh/);
  });

  test('each download says that its fit is stale or withdrawn, and a trial is not approved', async () => {
    const { datasetId, id } = await fitted('Flagged');
    /** The different combinations of flags that the fit's downloads mention. */
    async function flagsInDownloads(fitId) {
      const names = ['weibull_params.json', 'reliability_table.csv', 'prediction.csv', 'probability_plot.svg'];
      const texts = await Promise.all(names.map((name) => server.text(`/fits/${fitId}/${name}`)));
      const workbook = unzipSync(await server.bytes(`/fits/${fitId}/results.xlsx`));
      texts.push(strFromU8(workbook['xl/sharedStrings.xml']));
      const flagsIn = (text) =>
        ['withdrawn', 'stale', 'trial'].filter((flag) => text.toLowerCase().includes(flag)).join();
      return [...new Set(texts.map(flagsIn))];
    }
    expect(await flagsInDownloads(id)).toEqual(['']);
    await addRecords(server, datasetId, failed(93));
    await server.mutate(`fitWithdraw(id: "${id}", reason: "Wrong load")`);
    expect(await flagsInDownloads(id)).toEqual(['withdrawn,stale']);

    const started = await server.mutate(`analysisStart(datasetId: "${datasetId}", isTrial: true)`, 'job { id }');
    const { fit } = await server.finish(started);
    expect(await flagsInDownloads(fit.id)).toEqual(['trial']);
    expect(await refusalOf(server, `fitApprove(id: "${fit.id}", reason: "r")`)).toBe('fit_is_trial id');
  });

  test('an approval that a correction overtakes is refused', async () => {
    const { datasetId, id } = await fitted('Overtaken');
    const [refused] = await Promise.all([
      refusalOf(server, `fitApprove(id: "${id}", reason: "r")`),
      addRecords(server, datasetId, failed(5)),
    ]);
    const { nodes } = await server.ask(
      `{ auditEntries(first: 1, filter: { datasetId: "${datasetId}" }) { nodes { action } } }`,
    );
    // Whichever came first, no approval follows the change.
    expect(['', 'fit_stale id']).toContain(refused);
    expect(nodes[0].action).toBe('failure_record.add');
  });
});
