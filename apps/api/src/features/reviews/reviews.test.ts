import { expect, test } from '@jest/globals';
import { strFromU8, unzipSync } from 'fflate';
import { addRecords, failed, failingLog, importTexts, mutate, onDatabases, refusalOf } from '../../testing/databases.ts';

onDatabases((stage) => {
  const change = (call, fields, options) => mutate(stage.server, call, fields, options);
  const text = async (path) => (await stage.server.request(path)).text();
  async function fitted(name) {
    const datasetId = await stage.server.dataset(name);
    await addRecords(stage.server, datasetId, failed(16, 34, 53, 75));
    return { datasetId, ...(await stage.server.fit(datasetId, 'id trace { checkpoint }')) };
  }

  test('approval freezes the report in each language, and withdrawal keeps those bytes', async () => {
    const { server } = stage;
    const { datasetId, id, trace } = await fitted('Frozen');
    const reports = (path = `/fits/${id}/report.html`) => Promise.all([text(path), text(`${path}?language=ko`)]);
    expect((await reports())[0]).toContain(`<dd>${trace.checkpoint}</dd>`);
    const approve = `fitApprove(id: "${id}", reason: "<b>Review</b> 7")`;
    const { review } = await change(approve, 'review { id reportUrl }');
    expect((await change(approve, 'review { id }')).review.id).toBe(review.id);
    expect(await refusalOf(server, `fitApprove(id: "${id}", reason: "Other")`)).toBe('approved_already id');
    const frozen = await reports();
    expect(frozen[0]).toMatch(/Approved: MOTORLIFE_ADMIN_TOKEN[^]*&lt;b&gt;Review/);
    expect(frozen[1]).toContain('승인됨');

    await change(`datasetRename(id: "${datasetId}", name: "Renamed")`);
    await addRecords(server, datasetId, failed(93));
    const later = await server.fit(datasetId, 'id');
    const current = async () =>
      (await server.ask(`{ dataset(id: "${datasetId}") { currentFit { id } } }`)).currentFit.id;
    expect([await reports(), await current()]).toEqual([frozen, id]);

    await change(`datasetArchive(id: "${datasetId}")`);
    expect((await change(`fitWithdraw(id: "${id}", reason: "Wrong load")`, 'fit { status }')).fit.status).toBe(
      'WITHDRAWN',
    );
    expect((await reports())[0]).toMatch(/caution">This fit has been withdrawn.*Wrong load/);
    expect([await reports(review.reportUrl), await current()]).toEqual([frozen, later.id]);
    await change(`datasetUnarchive(id: "${datasetId}")`);
    expect(await refusalOf(server, approve)).toBe('fit_stale id');
  });

  test('with the setting on, an author cannot approve, not even through a token of their own', async () => {
    const { server } = stage;
    const { user } = await change(
      'userCreate(input: { name: "approver", password: "twelve or more", role: APPROVER })',
      'user { id }',
    );
    const tokenOf = async () => ({
      token: (await change(`apiTokenCreate(input: { name: "t", userId: "${user.id}" })`, 'secret')).secret,
    });
    const { datasetId, id } = await fitted('Second person');
    const own = (
      await server.finish(await change(`analysisStart(datasetId: "${datasetId}")`, 'job { id }', await tokenOf()))
    ).fit.id;
    expect(await server.ask('{ serverSettings { requiresSecondPerson } }')).toEqual({ requiresSecondPerson: false });
    await change('serverSettingsUpdate(requiresSecondPerson: true)');
    const other = await tokenOf();
    expect(await refusalOf(server, `fitApprove(id: "${own}", reason: "Mine")`, other)).toBe('needs_second_person id');
    await change(`fitApprove(id: "${id}", reason: "Theirs")`, '', other);
    await change('serverSettingsUpdate(requiresSecondPerson: false)');
  });

  test('a warning that may hide a failure must be acknowledged by name, and a photo can back the review', async () => {
    const { server } = stage;
    const datasetId = await server.dataset('Seized');
    await importTexts(server, datasetId, {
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
    const { review } = await change(approve(['ended_early']), 'review { id }');
    const input = `fileId: "${await server.upload('x', '<svg/>')}", name: "분해 사진.svg", reviewId: "${review.id}"`;
    for (let tries = 0; tries < 2; tries++) await change(`attachmentAdd(input: { ${input} })`);
    expect(await refusalOf(server, `attachmentAdd(input: { ${input}, motorEventId: "x" })`)).toBe(
      'invalid_value input',
    );
    const { isStale, reviews } = await server.ask(
      `{ fit(id: "${id}") { isStale reviews { acknowledged attachments { name size url } } } }`,
    );
    expect({ isStale, reviews }).toMatchObject({
      isStale: false,
      reviews: [{ acknowledged: ['ended_early'], attachments: [{ name: '분해 사진.svg', size: 6 }] }],
    });
    const response = await server.request(reviews[0].attachments[0].url);
    expect([await response.text(), response.headers.get('content-type')]).toEqual([
      '<svg/>',
      'application/octet-stream',
    ]);
  });

  test('every caution must be acknowledged, also one that hides no failure', async () => {
    const { server } = stage;
    const datasetId = await server.dataset('Two ovens');
    const at = (temperature, ...times) => failed(...times).map((record) => ({ ...record, temperature }));
    await addRecords(server, datasetId, [...at(150, 900, 1100, 1400), ...at(200, 300, 420, 510)]);
    const { id, warningsToAcknowledge } = await server.fit(datasetId, 'id warningsToAcknowledge');
    expect(warningsToAcknowledge).toContain('pooled_temperatures');
    expect(await refusalOf(server, `fitApprove(id: "${id}", reason: "r")`)).toBe('warnings_unacknowledged acknowledge');
    await change(`fitApprove(id: "${id}", reason: "r", acknowledge: ${JSON.stringify(warningsToAcknowledge)})`);
  });

  test('a withdrawn fit is approved only by overruling its latest withdrawal', async () => {
    const { server } = stage;
    const { id } = await fitted('Overruled');
    const withdraw = async (reason) =>
      (await change(`fitWithdraw(id: "${id}", reason: "${reason}")`, 'review { id }')).review.id;
    const approve = (overrule) => `fitApprove(id: "${id}", reason: "Checked", overrule: ${JSON.stringify(overrule)})`;
    const first = await withdraw('부하 조건 오류');
    expect((await server.ask(`mutation { ${approve(null)} { userErrors { code message } } }`)).userErrors).toEqual([
      { code: 'fit_withdrawn', message: expect.stringContaining('부하 조건 오류') },
    ]);
    await change(approve(first));
    await withdraw('Wrong after all');
    expect(await refusalOf(server, approve(first))).toBe('fit_withdrawn id');
  });

  test('an approval is of the requirements that the approver saw, and its report has their verdicts', async () => {
    const { server } = stage;
    const datasetId = await server.dataset('Raised');
    await addRecords(server, datasetId, failed(800, 900, 950, 1000, 1050, 1100, 1200));
    const fit = await server.fit(datasetId, 'id design { id } requirementsDigest', { target: 'b10=100' });
    const input = '{ reliability: 0.9, life: 5000, unit: "h", confidence: 0.8, reference: "SOR <4.2>" }';
    await change(`requirementCreate(designId: "${fit.design.id}", input: ${input})`);
    const approve = ({ requirementsDigest }) =>
      `fitApprove(id: "${fit.id}", reason: "r", requirementsDigest: "${requirementsDigest}")`;
    expect(await refusalOf(server, approve(fit))).toBe('requirements_changed_meanwhile requirementsDigest');
    const seen = await server.ask(`{ fit(id: "${fit.id}") { requirementsDigest } }`);
    const { review } = await change(approve(seen), 'review { reportUrl }');
    const report = await text(review.reportUrl);
    expect(report).toMatch(/caution">This fit does not show/);
    expect(report).toMatch(/5,000\sh<\/td>.*SOR &lt;4\.2&gt;.*80%.*missed/);
  });

  test('each download says that its fit is stale or withdrawn, and a trial is not approved', async () => {
    const { server } = stage;
    const { datasetId, id } = await fitted('Flagged');
    async function downloads(fitId) {
      const book = await (await server.request(`/fits/${fitId}/results.xlsx`)).arrayBuffer();
      const names = ['weibull_params.json', 'reliability_table.csv', 'prediction.csv', 'probability_plot.svg'];
      const texts = await Promise.all(names.map((name) => text(`/fits/${fitId}/${name}`)));
      const all = [...texts, strFromU8(unzipSync(new Uint8Array(book))['xl/sharedStrings.xml'])];
      return [
        ...new Set(
          all.map((one) => ['withdrawn', 'stale', 'trial'].filter((flag) => one.toLowerCase().includes(flag)).join()),
        ),
      ];
    }
    expect(await downloads(id)).toEqual(['']);
    await addRecords(server, datasetId, failed(93));
    await change(`fitWithdraw(id: "${id}", reason: "Wrong load")`);
    expect(await downloads(id)).toEqual(['withdrawn,stale']);

    const { fit } = await server.finish(
      await change(`analysisStart(datasetId: "${datasetId}", isTrial: true)`, 'job { id }'),
    );
    expect(await downloads(fit.id)).toEqual(['trial']);
    expect(await refusalOf(server, `fitApprove(id: "${fit.id}", reason: "r")`)).toBe('fit_is_trial id');
  });

  test('an approval that a correction overtakes is refused', async () => {
    const { server } = stage;
    const { datasetId, id } = await fitted('Overtaken');
    const [refused] = await Promise.all([
      refusalOf(server, `fitApprove(id: "${id}", reason: "r")`),
      addRecords(server, datasetId, failed(5)),
    ]);
    const { nodes } = await server.ask(
      `{ auditEntries(first: 1, filter: { datasetId: "${datasetId}" }) { nodes { action } } }`,
    );
    // Whichever came first, no approval follows the change.
    expect([['', 'fit_stale id'].includes(refused), nodes[0].action]).toEqual([true, 'failure_record.add']);
  });
});
