import { expect, test } from '@jest/globals';
import { motorlife } from '@motorlife/testbed';
import {
  addRecords,
  failed,
  failingLog,
  importTexts,
  mutate,
  onDatabases,
  refusalOf,
  verification,
} from '../../testing/databases.ts';

// All lives here are made up.
const LONG = [5200, 6100, 6900, 7400, 8000, 8300, 9100, 9900];
const EARLY = [20, 35, 50, 70, 90, 120];
const TARGET = 'target: { percent: 10, life: 2000, unit: "h" }';
const inOven = (temperature, ...times) => failed(...times).map((record) => ({ ...record, temperature }));
const OVEN = [
  ...inOven(200, 2900, 3300, 3600, 4100),
  ...inOven(220, 1100, 1300, 1450, 1600),
  ...inOven(240, 480, 540, 610, 660),
];
const byMode = (mode, ...times) => failed(...times).map((record) => ({ ...record, mode }));

onDatabases((stage) => {
  const ask = (query) => stage.server.ask(query);
  const fit = async (id, settings = {}) => (await stage.server.fit(id, 'id', settings)).id;
  const design = (name, fields) => ask(`{ design(name: "${name}") { ${fields} } }`);
  const standing = (name) =>
    design(name, 'headlineFit { id } whyNoHeadline { code params } targetResult { verdict barredBy isStale }');
  const withdraw = (id) => mutate(stage.server, `fitWithdraw(id: "${id}", reason: "Wrong lot")`);

  async function lab(name, records, fields = TARGET) {
    const id = await stage.server.dataset(name, fields);
    await addRecords(stage.server, id, records);
    return id;
  }
  async function approve(id) {
    const { warningsToAcknowledge } = await ask(`{ fit(id: "${id}") { warningsToAcknowledge } }`);
    await mutate(
      stage.server,
      `fitApprove(id: "${id}", reason: "Review", acknowledge: ${JSON.stringify(warningsToAcknowledge)})`,
    );
    return id;
  }
  async function start(id, args) {
    const started = await mutate(stage.server, `analysisStart(datasetId: "${id}", ${args})`, 'job { id }');
    await stage.server.finish(started);
    return ask(
      `{ job(id: "${started.job.id}") { warnings { code } fit { id isTrial series changes { previousFitId } } } }`,
    );
  }
  async function csv(name, filter = '') {
    const text = await (await stage.server.request(`/fits.csv?design=${encodeURIComponent(name)}${filter}`)).text();
    const [columns, ...rows] = text
      .trim()
      .split('\n')
      .map((line) => line.split(','));
    return rows.map((cells) => Object.fromEntries(columns.map((column, index) => [column, cells[index]])));
  }
  async function require(name, terms) {
    const { id } = await design(name, 'id');
    const call = `requirementCreate(designId: "${id}", input: { ${terms} })`;
    return (await mutate(stage.server, call, 'requirement { id }')).requirement.id;
  }
  const verdicts = async (name) =>
    (await design(name, 'requirements { result { verdict } whyNoResult { code } }')).requirements.map(
      ({ result, whyNoResult }) => result?.verdict ?? whyNoResult.code,
    );

  test('an approved fit of any kind outranks a later draft, which is pointed out where it disagrees', async () => {
    const id = await lab('Oven', OVEN);
    const approved = await approve(await fit(id, { analysis: 'ARRHENIUS', useTemperature: 180 }));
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
    expect(await csv('Oven', '&headline=true')).toMatchObject([
      { id: approved, use_temperature: '180', requirement_verdict: 'met' },
    ]);
  });

  test('a stale fit meets nothing, and gives way to an approved fit by modes that misses', async () => {
    const id = await lab('Modes', byMode('winding', ...LONG));
    const first = await fit(id);
    expect((await standing('Modes')).targetResult).toEqual({ verdict: 'MET', barredBy: [], isStale: false });
    await addRecords(stage.server, id, byMode('bearing', ...EARLY));
    expect(await standing('Modes')).toMatchObject({
      headlineFit: { id: first },
      targetResult: { verdict: 'NOT_SHOWN', barredBy: ['fit_stale'], isStale: true },
    });
    expect(await csv('Modes')).toMatchObject([{ requirement_verdict: 'not_shown', requirement_note: 'fit_stale' }]);
    const approved = await approve(await fit(id, { analysis: 'MODES' }));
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
    await addRecords(stage.server, id, failed(...EARLY));
    await withdraw(await fit(id));
    expect(await standing('Withdrawn')).toEqual({
      headlineFit: null,
      targetResult: null,
      whyNoHeadline: { code: 'headline_withdrawn', params: { by: expect.any(String), reason: 'Wrong lot' } },
    });
    expect([await verdicts('Withdrawn'), await csv('Withdrawn', '&headline=true')]).toEqual([
      ['headline_withdrawn'],
      [],
    ]);
    const again = await fit(id);
    await addRecords(stage.server, id, failed(5));
    expect((await standing('Withdrawn')).headlineFit).toEqual({ id: again });
  });

  test('nor does the withdrawal of an earlier approved fit', async () => {
    const id = await lab('Earlier', failed(...LONG));
    const approved = await approve(await fit(id));
    await fit(id, { shape: 8 });
    await addRecords(stage.server, id, failed(...EARLY));
    await withdraw(approved);
    expect((await standing('Earlier')).headlineFit).toBeNull();
  });

  test('a trial is kept, but is never current, the headline or a point of the history', async () => {
    const id = await lab('Tried', byMode('winding', ...LONG));
    const why = async () => (await standing('Tried')).whyNoHeadline.code;
    expect(await why()).toBe('headline_not_analysed');
    await fit(id, { mode: 'winding' });
    expect(await why()).toBe('headline_only_one_mode');
    await start(id, 'isTrial: true');
    expect(await why()).toBe('headline_only_trials');

    const real = await fit(id);
    const trial = await start(id, 'settings: { shape: 8 }, isTrial: true');
    expect(trial).toMatchObject({ warnings: [], fit: { isTrial: true, series: null, changes: null } });
    const fields = 'headlineFit { id newerDraft { disagrees } } currentFit { id } parameterHistory { totalCount }';
    expect(await design('Tried', fields)).toEqual({
      headlineFit: { id: real, newerDraft: null },
      currentFit: { id: real },
      parameterHistory: { totalCount: 1 },
    });
    const count = async (filter) =>
      (await ask(`{ fits(filter: { datasetId: "${id}", ${filter} }) { totalCount } }`)).totalCount;
    expect([await count('isTrial: true, kind: WHOLE_MOTOR'), await count('isCurrent: true')]).toEqual([2, 2]);
    expect((await csv('Tried')).at(-1)).toMatchObject({ is_trial: 'true', is_current: 'false', assumed_shape: '8' });

    expect(await start(id, 'settings: { shape: 8 }')).toMatchObject({
      warnings: [{ code: 'headline_assumes_shape' }],
      fit: { changes: { previousFitId: real } },
    });
  });

  test('a change is measured from the point before it on the same line', async () => {
    const id = await lab('Lines', OVEN);
    const at = (useTemperature) => fit(id, { analysis: 'ARRHENIUS', useTemperature });
    const about = (id) =>
      ask(
        `{ fit(id: "${id}") { series changes { previousFitId recordsAdded settings { name } } trend { nodes { id } } } }`,
      );
    const first = await at(130);
    await addRecords(stage.server, id, inOven(220, 1200, 1500));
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
    const { targets } = await stage.server.fit(id, 'targets { lower }', { targets: ['b10c80=1', 'b10c95=1'] });
    const life = Math.round((targets[0].lower + targets[1].lower) / 2);
    for (const confidence of [0.95, 0.8])
      await require('Levels', `reliability: 0.9, life: ${life}, unit: "h", confidence: ${confidence}`);
    expect(await verdicts('Levels')).toEqual(['NOT_SHOWN', 'MET']);

    const fields = 'ownTargets target { verdict } targets { confidenceLevel verdict }';
    expect(await stage.server.fit(id, fields, { confidenceLevel: 0.5 })).toEqual({
      ownTargets: [],
      target: { verdict: 'NOT_SHOWN' },
      targets: [
        { confidenceLevel: 0.95, verdict: 'NOT_SHOWN' },
        { confidenceLevel: 0.8, verdict: 'MET' },
      ],
    });
    expect(await verdicts('Levels')).toEqual(['NOT_SHOWN', 'MET']);
    const own = await stage.server.fit(id, 'ownTargets', { target: 'b10=1', targets: ['r99c50=2'] });
    expect([own.ownTargets, await verdicts('Levels')]).toEqual([
      ['b10=1', 'r99c50=2'],
      ['NOT_SHOWN', 'MET'],
    ]);
  });

  test('a requirement of one mode counts only its failures, and one in another unit takes the equivalent', async () => {
    const id = await lab('Terms', [...byMode('Wicklung', ...LONG), ...byMode('베어링', ...EARLY)], '');
    await require('Terms', 'reliability: 0.9, life: 2000, unit: "h", mode: "WICKLUNG"');
    await require('Terms', 'reliability: 0.9, life: 2000, unit: "h", mode: "베어링"');
    await require('Terms', 'reliability: 0.9, life: 2000, unit: "h", mode: "seal"');
    await require('Terms', 'reliability: 0.9, life: 80000, unit: "km"');
    const { cautions } = await stage.server.fit(id, 'cautions { code consequence }', { analysis: 'MODES' });
    expect(cautions).toContainEqual({ code: 'design_target_unused', consequence: 'CAUTION' });
    expect(await verdicts('Terms')).toEqual([
      'MET',
      'MISSED',
      'requirement_mode_absent',
      'requirement_needs_equivalent',
    ]);
    const { referenceDataset } = await design('Terms', 'referenceDataset { failureModes unitsNeedingEquivalent }');
    expect([referenceDataset.failureModes.sort(), referenceDataset.unitsNeedingEquivalent]).toEqual([
      ['Wicklung', '베어링'],
      ['km'],
    ]);

    await fit(id, { equivalent: 'km=40' });
    expect(await verdicts('Terms')).toEqual(['MET', 'MISSED', 'requirement_mode_absent', 'MISSED']);
    expect(await stage.server.fit(id, 'mode target { verdict } requirements { mode }', { mode: 'wicklung' })).toEqual({
      mode: 'Wicklung',
      target: { verdict: 'MET' },
      requirements: [{ mode: 'WICKLUNG' }],
    });
  });

  test('a requirement must hold under the doubts, whether it is older or newer than the fit', async () => {
    const id = await stage.server.dataset('Doubted');
    const logs = [80, 86, 91, 95, 99, 104, 110].map((hours, index) => [`M${index}.csv`, failingLog(hours)]);
    await importTexts(stage.server, id, { ...Object.fromEntries(logs), 'Q.csv': failingLog(20).replace('190', '101') });
    await fit(id);
    await require('Doubted', 'reliability: 0.9, life: 55, unit: "h"');
    const judged = async () =>
      (await design('Doubted', 'requirements { result { verdict barredBy } cautions { code params } }')).requirements;
    const inDoubt = {
      result: { verdict: 'NOT_SHOWN', barredBy: ['verdict_in_doubt'] },
      cautions: [{ code: 'verdict_in_doubt', params: { question: 'B10 ≥ 55.0 h', suspects: ['Q'] } }],
    };
    expect(await judged()).toMatchObject([inDoubt]);
    await fit(id);
    expect(await judged()).toMatchObject([inDoubt]);
    await require('Doubted', 'reliability: 0.9, life: 60, unit: "h"');
    await fit(id);
    expect((await judged())[0]).toMatchObject(inDoubt);

    const removal = 'input: { motorSerial: "Q", event: REMOVED }, reason: "The bench was needed"';
    await mutate(stage.server, `motorEventAdd(datasetId: "${id}", ${removal})`);
    await fit(id);
    await require('Doubted', 'reliability: 0.9, life: 58, unit: "h"');
    expect(await verdicts('Doubted')).toEqual(['MET', 'MET', 'MET']);
  });

  test('a fit of pooled temperatures meets no requirement, and says so', async () => {
    await fit(await lab('Pooled', OVEN, ''));
    await require('Pooled', 'reliability: 0.9, life: 10, unit: "h"');
    expect((await design('Pooled', 'requirements { result { verdict } cautions { code } }')).requirements).toEqual([
      { result: { verdict: 'NOT_SHOWN' }, cautions: [{ code: 'pooled_temperatures' }] },
    ]);
  });

  test('the target is the first requirement, and every change to one is in a trail that verifies', async () => {
    const id = await lab('Edited', failed(...LONG));
    await fit(id);
    const second =
      await require('Edited', 'reliability: 0.97, life: 1, unit: "days", confidence: 0.5, reference: "LV 124, 7.2"');
    expect(
      await require('Edited', 'reliability: 0.97, life: 1, unit: "d", confidence: 0.5, reference: "LV 124, 7.2"'),
    ).toBe(second);
    const made = await design('Edited', 'id requirements { id }');
    const update = (change) => `requirementUpdate(id: "${made.requirements[0].id}", change: { ${change} })`;
    await mutate(stage.server, update('confidence: 0.95'));
    await mutate(
      stage.server,
      `designUpdate(id: "${made.id}", change: { target: { percent: 5, life: 90000, unit: "h" } })`,
    );
    expect(await design('Edited', 'target { percent life } requirements { reliability percent confidence }')).toEqual({
      target: { percent: 5, life: 90000 },
      requirements: [
        { reliability: 0.95, percent: 5, confidence: 0.95 },
        { reliability: 0.97, percent: 3, confidence: 0.5 },
      ],
    });
    expect(await csv('Edited')).toMatchObject([
      { target_life: '2000', target_verdict: 'met', requirement_life: '90000', requirement_verdict: 'missed' },
    ]);
    for (const [field, value] of Object.entries({ reliability: 0.1, confidence: 90, life: null }))
      expect(await refusalOf(stage.server, update(`${field}: ${value}`))).toBe(`invalid_value change.${field}`);

    await mutate(
      stage.server,
      `requirementRemove(id: "${made.requirements[0].id}", reason: "Dropped by the customer")`,
    );
    expect(await refusalOf(stage.server, update('life: 1'))).toBe('not_found id');
    expect(await design('Edited', 'target { percent } targetResult { life verdict }')).toEqual({
      target: { percent: 3 },
      targetResult: { life: 24, verdict: 'MET' },
    });
    const { nodes } = await ask(
      `{ auditEntries(first: 1, filter: { designId: "${made.id}" }) { nodes { action reason } } }`,
    );
    expect(nodes).toEqual([{ action: 'requirement.remove', reason: 'Dropped by the customer' }]);
    expect((await verification(stage.server)).problems).toEqual([]);
  });

  test('fits that share data are compared without a verdict, and no others', async () => {
    const table = (times) => `hours\n${times.join('\n')}\n`;
    async function imported(name, texts) {
      const id = await stage.server.dataset(name);
      await importTexts(stage.server, id, texts);
      return id;
    }
    const many = Array.from({ length: 60 }, (_, index) => 40_000 + 500 * index);
    const id = await imported('Shared', { 'first.csv': table(LONG) });
    const before = await fit(id);
    await importTexts(stage.server, id, { 'more.csv': table(many) });
    const copy = await imported('Copy', { 'first.csv': table(LONG), 'short.csv': table(EARLY) });
    const apart = await imported('Apart', { 'own.csv': table([1, 2, 3, 4, 5].map((hours) => hours / 100)) });
    const ids = [before, await fit(id), await fit(copy), await fit(apart)];
    const { pairs } = await ask(`{ compareFits(ids: ${JSON.stringify(ids)}) { pairs { verdict barredBy } } }`);
    const shared = { verdict: 'UNDECIDED', barredBy: ['fits_share_data'] };
    expect(pairs.slice(0, 3)).toEqual([shared, shared, { verdict: 'SHORTER', barredBy: [] }]);
  });

  test('push runs a trial, and its confidence level moves no verdict of the design', async () => {
    await stage.server.dataset('Pushed', 'target: { percent: 10, life: 2000, unit: "h" }');
    const { url, token } = stage.server;
    async function push(...flags) {
      const place = ['--server', url, '--token', token, '--design', 'Pushed', '--dataset', 'Endurance'];
      const { stdout } = await motorlife([
        'push',
        '--input',
        'examples/generator_fans.csv',
        ...place,
        '--wait',
        '--json',
        ...flags,
      ]).ended;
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
