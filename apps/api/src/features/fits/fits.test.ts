import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { motorlife } from '@motorlife/testbed';
import { onDatabases } from '../../testing/databases.ts';
import {
  addRecords,
  addRequirement,
  approveFit,
  askDesign,
  askFit,
  codesOf,
  datasetWithFiles,
  datasetWithRecords,
  errorCode,
  importTexts,
  markCall,
  refusalOf,
  verification,
} from '../../testing/requests.ts';
import { csv, failed, failedAt, failedBy, failingLog } from '../../testing/samples.ts';

// All lives here are edited up.
const LONG = [5200, 6100, 6900, 7400, 8000, 8300, 9100, 9900];
const EARLY = [20, 35, 50, 70, 90, 120];
const TARGET = 'target: { percent: 10, life: 2000, unit: "h" }';

const OVEN = [
  ...failedAt(200, 2900, 3300, 3600, 4100),
  ...failedAt(220, 1100, 1300, 1450, 1600),
  ...failedAt(240, 480, 540, 610, 660),
];

onDatabases(({ server }) => {
  const design = (name, fields) => askDesign(server, name, fields);
  const standing = (name) =>
    design(name, 'headlineFit { id } whyNoHeadline { code params } targetResult { verdict barredBy isStale }');
  const withdraw = (id) => server.mutate(`fitWithdraw(id: "${id}", reason: "Wrong lot")`);
  const lab = (name, records, designFields = TARGET) => datasetWithRecords(server, name, records, designFields);

  /** Returns the new fit's id. */
  async function fit(datasetId, settings = {}) {
    const { id } = await server.fit(datasetId, 'id', settings);
    return id;
  }
  async function approvedFit(datasetId, settings = {}) {
    const id = await fit(datasetId, settings);
    await approveFit(server, id);
    return id;
  }
  async function runAnalysis(datasetId, args) {
    const started = await server.mutate(`analysisStart(datasetId: "${datasetId}", ${args})`, 'job { id }');
    await server.finish(started);
    const fields = 'warnings { code } fit { id isTrial series changes { previousFitId } }';
    return server.ask(`{ job(id: "${started.job.id}") { ${fields} } }`);
  }
  /** The design's rows of /fits.csv, each with its cells by column. */
  async function csvRows(name, filter = '') {
    const text = await server.text(`/fits.csv?design=${encodeURIComponent(name)}${filter}`);
    const lines = text.trim().split('\n');
    const [columns, ...rows] = lines.map((line) => line.split(','));
    return rows.map((cells) => Object.fromEntries(columns.map((column, index) => [column, cells[index]])));
  }
  async function verdicts(name) {
    const { requirements } = await design(name, 'requirements { result { verdict } whyNoResult { code } }');
    return requirements.map(({ result, whyNoResult }) => result?.verdict ?? whyNoResult.code);
  }

  test('a fit answers questions, exports its files, and says what changed', async () => {
    const files = { 'fans.csv': readFileSync('examples/generator_fans.csv') };
    const id = await datasetWithFiles(server, '=팬', files, 'target: { percent: 10, life: 50, unit: "days" }');
    const first = await server.fit(
      id,
      `id shape { estimate } bLife(percent: 5) { estimate lower upper } hazardRate(time: 9) { estimate } remainingLife(age: 0) { mean }
      mttf { estimate } target { life verdict } other: target(target: "b10=90000") { verdict } covariance { shapeVariance }
      chart(kind: PROBABILITY) records(first: 1) { totalCount nodes { evidence { line } } } exportFiles { name url }`,
    );
    const local = await motorlife(['--input', 'examples/generator_fans.csv', '--b-life', '5', '--json']).ended;
    expect({ ...first.bLife, percent: 5 }).toEqual(JSON.parse(local.stdout).b_lives[1]);
    expect(first.remainingLife.mean).toBeCloseTo(first.mttf.estimate, 5);
    expect(first).toMatchObject({
      target: { life: 1200, verdict: 'MET' },
      other: { verdict: 'MISSED' },
      records: { totalCount: 70, nodes: [{ evidence: { line: 2 } }] },
    });
    expect(first.chart.$schema).toContain('vega-lite');
    for (const { url } of first.exportFiles) {
      const bytes = await server.bytes(url);
      expect(bytes.length).toBeGreaterThan(500);
    }

    await addRecords(server, id, failed(700));
    const changes = 'changes { previousFitId recordsAdded settings { name } }';
    const next = await server.fit(id, `id ${changes}`, { confidenceLevel: 0.95 });
    expect(next.changes).toEqual({
      previousFitId: first.id,
      recordsAdded: 1,
      settings: [{ name: 'confidence_level' }],
    });
    expect(await csvRows('=팬', '&current=true')).toMatchObject([{ id: next.id, design: "'=팬" }]);
    expect(await errorCode(server.request('/fits.csv?desing=x'))).toBe('invalid_value');
    expect(await server.text('/fits.csv?language=ko&audience=screen')).toBe(await server.text('/fits.csv'));
    const comparison = `compareFits(ids: ["${first.id}", "${next.id}"]) { warnings { code } chart(kind: LIVES) }`;
    const { warnings } = await server.ask(`{ ${comparison} }`);
    expect(codesOf(warnings)).toEqual(['baseline_settings_used', 'fits_share_data']);
    const twice = `{ compareFits(ids: ["${first.id}", "${next.id}", "${first.id}"]) { percent } }`;
    expect(await errorCode(server.post(twice))).toBe('compared_twice');
  });

  test('each kind of fit has its own history, and designs compare by their whole-motor fits', async () => {
    const older = await lab('Old', [...failedBy('winding', 16, 53, 93), ...failedBy('베어링', 34, 75, 120)], '');
    const newer = await lab('New', failed(1500, 2250, 2900, 3300), '');
    const wholeMotor = await server.fit(older, 'id design { id }');
    const successor = await server.fit(newer, 'design { id }');
    const fields = 'shape { estimate } modes { label shape { estimate } } bLife(percent: 5) { estimate }';
    const byModes = await server.fit(older, fields, { analysis: 'MODES' });
    const bearing = await server.fit(older, 'id shape { estimate }', { mode: '베어링' });
    expect(byModes).toMatchObject({
      shape: null,
      modes: [{ label: 'winding' }, { label: '베어링', shape: bearing.shape }],
    });
    expect(await design('Old', 'currentFit { id } bearing: currentFit(mode: "베어링") { id }')).toEqual({
      currentFit: { id: wholeMotor.id },
      bearing: { id: bearing.id },
    });
    const ids = JSON.stringify([wholeMotor.design.id, successor.design.id]);
    const { pairs } = await server.ask(`{ compareDesigns(ids: ${ids}) { pairs { second verdict } } }`);
    expect(pairs).toEqual([{ second: 'New', verdict: 'LONGER' }]);
  });

  test('an approved fit of any kind outranks a later draft, which is pointed out where it disagrees', async () => {
    const id = await lab('Oven', OVEN);
    const approved = await approvedFit(id, { analysis: 'ARRHENIUS', useTemperature: 180 });
    const alike = await fit(id, { analysis: 'ARRHENIUS', useTemperature: 180, confidenceLevel: 0.95 });
    const newer = async () => (await design('Oven', 'headlineFit { newerDraft { disagrees fit { id } } }')).headlineFit;
    expect(await newer()).toEqual({ newerDraft: { disagrees: false, fit: { id: alike } } });

    const pooled = await fit(id);
    await fit(id, { analysis: 'ARRHENIUS', useTemperature: 180 });
    expect(await newer()).toEqual({ newerDraft: { disagrees: true, fit: { id: pooled } } });
    expect(await standing('Oven')).toMatchObject({ headlineFit: { id: approved }, targetResult: { verdict: 'MET' } });
    expect(await design('Oven', 'currentFit { id } referenceDataset { headlineFit { id } }')).toEqual({
      currentFit: { id: pooled },
      referenceDataset: { headlineFit: { id: approved } },
    });
    expect(await csvRows('Oven', '&headline=true')).toMatchObject([
      { id: approved, use_temperature: '180', requirement_verdict: 'met' },
    ]);
  });

  test('a stale fit meets nothing, and gives way to an approved fit by modes that misses', async () => {
    const id = await lab('Modes', failedBy('winding', ...LONG));
    const first = await fit(id);
    expect((await standing('Modes')).targetResult).toEqual({ verdict: 'MET', barredBy: [], isStale: false });
    async function passesShown() {
      const shown = await server.ask(`{ fit(id: "${first}") { text chart(kind: PROBABILITY) } }`);
      return JSON.stringify(shown).match(/ is met|Bound of the verdict|Stale: /g);
    }
    expect(await passesShown()).toEqual([' is met', 'Bound of the verdict']);
    await addRecords(server, id, failedBy('bearing', ...EARLY));
    expect(await standing('Modes')).toMatchObject({
      headlineFit: { id: first },
      targetResult: { verdict: 'NOT_SHOWN', barredBy: ['fit_stale'], isStale: true },
    });
    expect(await csvRows('Modes')).toMatchObject([{ requirement_verdict: 'not_shown', requirement_note: 'fit_stale' }]);
    expect(await passesShown()).toEqual(['Stale: ']);
    const approved = await approvedFit(id, { analysis: 'MODES' });
    expect(await standing('Modes')).toMatchObject({
      headlineFit: { id: approved },
      targetResult: { verdict: 'MISSED' },
    });
  });

  test('a withdrawal brings back a draft of the same data, but no stale one', async () => {
    const id = await lab('Withdrawn', failed(...LONG));
    const first = await fit(id);
    await withdraw(await fit(id, { sides: 'LOWER' }));
    expect((await standing('Withdrawn')).headlineFit).toEqual({ id: first });
    await addRecords(server, id, failed(...EARLY));
    await withdraw(await fit(id));
    expect(await standing('Withdrawn')).toEqual({
      headlineFit: null,
      targetResult: null,
      whyNoHeadline: { code: 'headline_withdrawn', params: { by: expect.any(String), reason: 'Wrong lot' } },
    });
    expect(await verdicts('Withdrawn')).toEqual(['headline_withdrawn']);
    expect(await csvRows('Withdrawn', '&headline=true')).toEqual([]);
    const again = await fit(id);
    await addRecords(server, id, failed(5));
    expect((await standing('Withdrawn')).headlineFit).toEqual({ id: again });
  });

  test('the withdrawal of an earlier approved fit brings back no stale draft', async () => {
    const id = await lab('Earlier', failed(...LONG));
    const approved = await approvedFit(id);
    await fit(id, { shape: 8 });
    await addRecords(server, id, failed(...EARLY));
    await withdraw(approved);
    expect((await standing('Earlier')).headlineFit).toBeNull();
  });

  test('a trial is kept, but is never current, the headline or a point of the history', async () => {
    const id = await lab('Tried', failedBy('winding', ...LONG));
    const why = async () => (await standing('Tried')).whyNoHeadline.code;
    expect(await why()).toBe('headline_not_analysed');
    await fit(id, { mode: 'winding' });
    expect(await why()).toBe('headline_only_one_mode');
    const firstTrial = await runAnalysis(id, 'isTrial: true');
    expect(await why()).toBe('headline_only_trials');

    const real = await fit(id);
    const { members } = await server.ask(
      `{ compareFits(ids: ["${real}", "${firstTrial.fit.id}"]) { members { label } } }`,
    );
    expect(members).toEqual([{ label: 'Tried / Endurance #1' }, { label: 'Tried / Endurance trial #1' }]);
    const trial = await runAnalysis(id, 'settings: { shape: 8 }, isTrial: true');
    expect(trial).toMatchObject({ warnings: [], fit: { isTrial: true, series: null, changes: null } });
    const fields = 'headlineFit { id newerDraft { disagrees } } currentFit { id } parameterHistory { totalCount }';
    expect(await design('Tried', fields)).toEqual({
      headlineFit: { id: real, newerDraft: null },
      currentFit: { id: real },
      parameterHistory: { totalCount: 1 },
    });
    const count = async (filter) =>
      (await server.ask(`{ fits(filter: { datasetId: "${id}", ${filter} }) { totalCount } }`)).totalCount;
    expect(await count('isTrial: true, kind: WHOLE_MOTOR')).toBe(2);
    expect(await count('isCurrent: true')).toBe(2);
    expect((await csvRows('Tried')).at(-1)).toMatchObject({
      is_trial: 'true',
      is_current: 'false',
      assumed_shape: '8',
    });

    expect(await runAnalysis(id, 'settings: { shape: 8 }')).toMatchObject({
      warnings: [{ code: 'headline_assumes_shape' }],
      fit: { changes: { previousFitId: real } },
    });
  });

  test('changes are told in motors, and a restored record is not a new one', async () => {
    const id = await lab('Counted', failed(100, 200, 300));
    async function changes() {
      const fitted = await server.fit(id, 'changes { recordsAdded motors { kind count serials } }');
      return fitted.changes;
    }
    await changes();
    await addRecords(server, id, [
      { time: 900, status: 'SUSPENDED', count: 200 },
      { time: 50, status: 'FAILED', motorSerial: 'M3' },
    ]);
    expect(await changes()).toEqual({ recordsAdded: 2, motors: [{ kind: 'ADDED', count: 201, serials: ['M3'] }] });
    const { failureRecords, recordedMotors } = await server.ask(
      `{ dataset(id: "${id}") { recordedMotors failureRecords(motorSerial: "M3") { nodes { id } } } }`,
    );
    expect(recordedMotors).toBe(204);
    const edit = `id: "${failureRecords.nodes[0].id}", reason: "Why"`;
    await server.mutate(`failureRecordExclude(${edit})`);
    expect(await changes()).toEqual({ recordsAdded: 0, motors: [{ kind: 'EXCLUDED', count: 1, serials: ['M3'] }] });
    await server.mutate(`failureRecordRestore(${edit})`);
    expect(await changes()).toEqual({ recordsAdded: 1, motors: [{ kind: 'RESTORED', count: 1, serials: ['M3'] }] });
    expect(await changes()).toEqual({ recordsAdded: 0, motors: [] });
  });

  test('a change is measured from the point before it on the same line', async () => {
    const id = await lab('Lines', OVEN);
    const at = (useTemperature) => fit(id, { analysis: 'ARRHENIUS', useTemperature });
    const about = (fitId) =>
      askFit(server, fitId, 'series changes { previousFitId recordsAdded settings { name } } trend { nodes { id } }');
    const first = await at(130);
    await addRecords(server, id, failedAt(220, 1200, 1500));
    const other = await at(150);
    const middle = await at(130);
    expect((await about(other)).changes).toBeNull();
    expect((await about(middle)).changes).toEqual({ previousFitId: first, recordsAdded: 2, settings: [] });

    const last = await at(130);
    await withdraw(middle);
    expect(await about(last)).toEqual({
      series: (await about(first)).series,
      changes: { previousFitId: first, recordsAdded: 2, settings: [] },
      trend: { nodes: [{ id: last }, { id: first }] },
    });
    expect((await about(other)).series).not.toBe((await about(first)).series);
  });

  test("each requirement is judged at its own confidence, whatever the fit's", async () => {
    const id = await lab('Levels', failed(...LONG), '');
    const { targets } = await server.fit(id, 'targets { lower }', { targets: ['b10c80=1', 'b10c95=1'] });
    const life = Math.round((targets[0].lower + targets[1].lower) / 2);
    for (const confidence of [0.95, 0.8])
      await addRequirement(server, 'Levels', `reliability: 0.9, life: ${life}, unit: "h", confidence: ${confidence}`);
    expect(await verdicts('Levels')).toEqual(['NOT_SHOWN', 'MET']);

    const fields = 'ownTargets target { verdict } targets { confidenceLevel verdict }';
    expect(await server.fit(id, fields, { confidenceLevel: 0.5 })).toEqual({
      ownTargets: [],
      target: { verdict: 'NOT_SHOWN' },
      targets: [
        { confidenceLevel: 0.95, verdict: 'NOT_SHOWN' },
        { confidenceLevel: 0.8, verdict: 'MET' },
      ],
    });
    expect(await verdicts('Levels')).toEqual(['NOT_SHOWN', 'MET']);
    const withTargets = await server.fit(id, 'ownTargets', { target: 'b10=1', targets: ['r99c50=2'] });
    expect(withTargets.ownTargets).toEqual(['b10=1', 'r99c50=2']);
    expect(await verdicts('Levels')).toEqual(['NOT_SHOWN', 'MET']);
  });

  test('a requirement of one mode counts only its failures, and one in another unit takes the equivalent', async () => {
    const id = await lab('Terms', [...failedBy('Wicklung', ...LONG), ...failedBy('베어링', ...EARLY)], '');
    await addRequirement(server, 'Terms', 'reliability: 0.9, life: 2000, unit: "h", mode: "WICKLUNG"');
    await addRequirement(server, 'Terms', 'reliability: 0.9, life: 2000, unit: "h", mode: "베어링"');
    await addRequirement(server, 'Terms', 'reliability: 0.9, life: 2000, unit: "h", mode: "seal"');
    await addRequirement(server, 'Terms', 'reliability: 0.9, life: 80000, unit: "km"');
    const { cautions } = await server.fit(id, 'cautions { code consequence }', { analysis: 'MODES' });
    expect(cautions).toContainEqual({ code: 'design_target_unused', consequence: 'CAUTION' });
    expect(await verdicts('Terms')).toEqual([
      'MET',
      'MISSED',
      'requirement_mode_absent',
      'requirement_needs_equivalent',
    ]);
    const { referenceDataset } = await design('Terms', 'referenceDataset { failureModes unitsNeedingEquivalent }');
    expect(referenceDataset.failureModes.sort()).toEqual(['Wicklung', '베어링']);
    expect(referenceDataset.unitsNeedingEquivalent).toEqual(['km']);

    await fit(id, { equivalent: 'km=40' });
    expect(await verdicts('Terms')).toEqual(['MET', 'MISSED', 'requirement_mode_absent', 'MISSED']);
    expect(await server.fit(id, 'mode target { verdict } requirements { mode }', { mode: 'wicklung' })).toEqual({
      mode: 'Wicklung',
      target: { verdict: 'MET' },
      requirements: [{ mode: 'WICKLUNG' }],
    });
  });

  test('a requirement must hold under the doubts, whether it is older or newer than the fit', async () => {
    const id = await server.dataset('Doubted');
    const logs = [80, 86, 91, 95, 99, 104, 110].map((hours, index) => [`M${index}.csv`, failingLog(hours)]);
    await importTexts(server, id, { ...Object.fromEntries(logs), 'Q.csv': failingLog(20).replace('190', '101') });
    await fit(id);
    await addRequirement(server, 'Doubted', 'reliability: 0.9, life: 55, unit: "h"');
    const judged = async () =>
      (await design('Doubted', 'requirements { result { verdict barredBy } cautions { code params } }')).requirements;
    const inDoubt = {
      result: { verdict: 'NOT_SHOWN', barredBy: ['verdict_in_doubt'] },
      cautions: [{ code: 'verdict_in_doubt', params: { question: 'B10 ≥ 55.0 h', suspects: ['Q'] } }],
    };
    expect(await judged()).toMatchObject([inDoubt]);
    await fit(id);
    expect(await judged()).toMatchObject([inDoubt]);
    await addRequirement(server, 'Doubted', 'reliability: 0.9, life: 60, unit: "h"');
    await fit(id);
    expect((await judged())[0]).toMatchObject(inDoubt);

    await server.mutate(markCall(id, 'motorSerial: "Q", event: REMOVED'));
    await fit(id);
    await addRequirement(server, 'Doubted', 'reliability: 0.9, life: 58, unit: "h"');
    expect(await verdicts('Doubted')).toEqual(['MET', 'MET', 'MET']);
  });

  test('a fit of pooled temperatures meets no requirement, and says so', async () => {
    const id = await lab('Pooled', OVEN, '');
    await fit(id);
    await addRequirement(server, 'Pooled', 'reliability: 0.9, life: 10, unit: "h"');
    expect((await design('Pooled', 'requirements { result { verdict } cautions { code } }')).requirements).toEqual([
      { result: { verdict: 'NOT_SHOWN' }, cautions: [{ code: 'pooled_temperatures' }] },
    ]);
  });

  test('the target is the first requirement, and every change to one is in a trail that verifies', async () => {
    const id = await lab('Edited', failed(...LONG));
    await fit(id);
    const second = await addRequirement(
      server,
      'Edited',
      'reliability: 0.97, life: 1, unit: "days", confidence: 0.5, reference: "LV 124, 7.2"',
    );
    expect(
      await addRequirement(
        server,
        'Edited',
        'reliability: 0.97, life: 1, unit: "d", confidence: 0.5, reference: "LV 124, 7.2"',
      ),
    ).toBe(second);
    const edited = await design('Edited', 'id requirements { id }');
    const update = (change) => `requirementUpdate(id: "${edited.requirements[0].id}", change: { ${change} })`;
    await server.mutate(update('confidence: 0.95'));
    await server.mutate(`designUpdate(id: "${edited.id}", change: { target: { percent: 5, life: 90000, unit: "h" } })`);
    expect(await design('Edited', 'target { percent life } requirements { reliability percent confidence }')).toEqual({
      target: { percent: 5, life: 90000 },
      requirements: [
        { reliability: 0.95, percent: 5, confidence: 0.95 },
        { reliability: 0.97, percent: 3, confidence: 0.5 },
      ],
    });
    expect(await csvRows('Edited')).toMatchObject([
      { target_life: '2000', target_verdict: 'met', requirement_life: '90000', requirement_verdict: 'missed' },
    ]);
    for (const [field, value] of Object.entries({ reliability: 0.1, confidence: 90, life: null }))
      expect(await refusalOf(server, update(`${field}: ${value}`))).toBe(`invalid_value change.${field}`);

    await server.mutate(`requirementRemove(id: "${edited.requirements[0].id}", reason: "Dropped by the customer")`);
    expect(await refusalOf(server, update('life: 1'))).toBe('not_found id');
    expect(await design('Edited', 'target { percent } targetResult { life verdict }')).toEqual({
      target: { percent: 3 },
      targetResult: { life: 24, verdict: 'MET' },
    });
    const { nodes } = await server.ask(
      `{ auditEntries(first: 1, filter: { designId: "${edited.id}" }) { nodes { action reason } } }`,
    );
    expect(nodes).toEqual([{ action: 'requirement.remove', reason: 'Dropped by the customer' }]);
    expect((await verification(server)).problems).toEqual([]);
  });

  test('fits that share data are compared without a verdict, and no others', async () => {
    const table = (times) => csv('hours', ...times);
    const many = Array.from({ length: 60 }, (_, index) => 40_000 + 500 * index);
    const id = await datasetWithFiles(server, 'Shared', { 'first.csv': table(LONG) });
    const before = await fit(id);
    await importTexts(server, id, { 'more.csv': table(many) });
    const copy = await datasetWithFiles(server, 'Copy', { 'first.csv': table(LONG), 'short.csv': table(EARLY) });
    const apart = await datasetWithFiles(server, 'Apart', {
      'own.csv': table([1, 2, 3, 4, 5].map((hours) => hours / 100)),
    });
    const ids = [before, await fit(id), await fit(copy), await fit(apart)];
    const { pairs } = await server.ask(`{ compareFits(ids: ${JSON.stringify(ids)}) { pairs { verdict barredBy } } }`);
    const shared = { verdict: 'UNDECIDED', barredBy: ['fits_share_data'] };
    expect(pairs.slice(0, 3)).toEqual([shared, shared, { verdict: 'SHORTER', barredBy: [] }]);
  });

  test('push runs a trial, and its confidence level moves no verdict of the design', async () => {
    await server.dataset('Pushed', TARGET);
    async function push(...flags) {
      const { stdout } = await server.push(
        'Pushed',
        '--input',
        'examples/generator_fans.csv',
        '--wait',
        '--json',
        ...flags,
      );
      return JSON.parse(stdout);
    }
    const real = await push('--confidence-level', '0.8');
    expect(real.result.target).toMatchObject({ confidence_level: 0.9, verdict: 'not_shown' });
    const trial = await push('--shape', '8', '--trial', '--target', 'b10c80=2000', '--target', 'b1=5');
    expect(trial.result.targets).toHaveLength(2);
    expect(await standing('Pushed')).toMatchObject({
      headlineFit: { id: real.fit_id },
      targetResult: { verdict: 'NOT_SHOWN' },
    });
  });
});
