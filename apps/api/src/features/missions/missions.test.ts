import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { motorlife } from '@motorlife/testbed';
import { onPglite } from '../../testing/databases.ts';
import { saveFile, storedPath } from '../../testing/files.ts';
import {
  addRequirement,
  approveFit,
  askDesign,
  askFit,
  codesOf,
  datasetWithFiles,
  errorCode,
  refusalOf,
  verification,
} from '../../testing/requests.ts';
import { csv } from '../../testing/samples.ts';

// Six motors ran 1,000 h at 150 °C and 4 kN. Life halves with each 10 K.
const BENCH = csv('hours,status,count,temperature_c,load_kn', '1000,suspended,6,150,4');
const BY_HEAT = { stress: ['temperature_c=halving:10'], shape: 2 };
/** Half of the time at each of two temperatures, 10 K apart, and 50 km in an hour. */
const missionAt = (celsius) =>
  csv('temperature_c,hours_per_year,speed_kmh', `${celsius},200,20`, `${celsius + 10},200,80`);
const shownB10 = (hours, shape) => hours * ((6 * Math.log(0.9)) / Math.log(0.1)) ** (1 / shape);
const shownAt = (celsius) => expect.closeTo(shownB10((1000 * 2 ** ((150 - celsius) / 10)) / 1.5, 2), 3);
const VERDICTS = 'requirements { result { verdict life lower barredBy } cautions { code } whyNoResult { code } }';

onPglite(({ server }) => {
  async function addMission(name, text) {
    const fileId = await server.upload(`${name}.csv`, text);
    const { mission } = await server.mutate(
      `missionCreate(input: { name: "${name}", fileId: "${fileId}" })`,
      'mission { id }',
    );
    return { id: mission.id, fileId };
  }
  async function revise({ id }, text) {
    const fileId = await server.upload('revised.csv', text);
    await server.mutate(`missionRevise(id: "${id}", fileId: "${fileId}", reason: "Measured again")`);
  }
  const benchOf = (design) => datasetWithFiles(server, design, { 'bench.csv': BENCH });
  const requireB10 = (design, terms) => addRequirement(server, design, `reliability: 0.9, ${terms}`);
  const verdictsOf = async (design) => (await askDesign(server, design, VERDICTS)).requirements;

  async function verifyBundle(fitId, query = '', ...flags) {
    const bundle = await server.request(`/fits/${fitId}/evidence.zip${query}`);
    const path = saveFile(server, 'evidence.zip', Buffer.from(await bundle.arrayBuffer()));
    return { bytes: readFileSync(path), ...(await motorlife(['verify', path, ...flags]).ended) };
  }

  test('a mission shows its conditions, and a file that is none is refused', async () => {
    await addMission('Town', csv('road,temperature_c,share,remark', 'flat,90,75%,', 'hill,120,25%,rare'));
    const outline = 'outline { kind kmPerHour columns { name unit } conditions { share levels } }';
    expect((await server.ask(`{ mission(name: "town") { latest { ${outline} } } }`)).latest.outline).toEqual({
      kind: 'TABLE',
      kmPerHour: null,
      columns: [
        { name: 'road', unit: null },
        { name: 'temperature_c', unit: '°C' },
        { name: 'remark', unit: null },
      ],
      conditions: [
        { share: 0.75, levels: ['flat', 90, null] },
        { share: 0.25, levels: ['hill', 120, null] },
      ],
    });
    const create = async (name, text) =>
      refusalOf(server, `missionCreate(input: { name: "${name}", fileId: "${await server.upload('m.csv', text)}" })`);
    expect(await create('TOWN', missionAt(80))).toBe('name_taken input.name');
    expect(await create('Lives', csv('hours,status', '900,failed', '400,failed', '1000,suspended'))).toBe(
      'mission_like_lives input.fileId',
    );
  });

  test('a requirement is judged under its own mission, whatever the fit was run with', async () => {
    const datasetId = await benchOf('Signed');
    await addMission('Road', missionAt(110));
    await addMission('Mild', missionAt(70));
    await requireB10('Signed', 'life: 300000, unit: "km", mission: "road"');
    await requireB10('Signed', 'life: 10, unit: "years", mission: "Road"');
    await requireB10('Signed', 'life: 6000, unit: "h"');
    const underRoad = [
      { result: { verdict: 'NOT_SHOWN', life: 6000, lower: shownAt(110) }, cautions: [] },
      { result: { verdict: 'MET', life: 4000, lower: shownAt(110) }, cautions: [] },
    ];
    const namesNone = (verdict) => ({ result: { verdict }, cautions: [{ code: 'requirement_names_no_mission' }] });

    const taken = await server.fit(datasetId, 'series mission { name } targets { life }', BY_HEAT);
    expect(taken).toMatchObject({
      mission: { name: 'Road' },
      targets: [{ life: 6000 }, { life: 4000 }, { life: 6000 }],
    });
    expect(await verdictsOf('Signed')).toMatchObject([...underRoad, namesNone('NOT_SHOWN')]);

    const series = new Set([taken.series]);
    for (const easier of [{ mission: 'Mild' }, { use: ['temperature_c=70'], equivalent: 'km=900' }]) {
      const fit = await server.fit(datasetId, 'series isHeadline targets { life }', { ...BY_HEAT, ...easier });
      expect(fit).toMatchObject({ isHeadline: true, targets: [{ life: 6000 }] });
      expect(await verdictsOf('Signed')).toMatchObject([...underRoad, namesNone('MET')]);
      series.add(fit.series);
    }
    expect(series.size).toBe(3);

    const plain = await server.fit(datasetId, 'warnings { code }', { shape: 2, equivalent: 'km=900' });
    expect(codesOf(plain.warnings)).toContain('requirement_needs_stresses');
    const [inKm] = await verdictsOf('Signed');
    expect(inKm).toMatchObject({ result: null, whyNoResult: { code: 'requirement_needs_stresses' } });
  });

  test('a mode is judged by its own model, and a stress that the mission lacks by the level of the fit', async () => {
    const datasetId = await benchOf('Modes');
    await addMission('Heat only', missionAt(100));
    for (const mode of ['Winding', 'bearing', 'seal'])
      await requireB10('Modes', `life: 5000, unit: "h", mission: "Heat only", mode: "${mode}"`);
    const modes = [
      { mode: 'winding', ...BY_HEAT },
      { mode: 'bearing', stress: ['load_kn=power:3'], shape: 1.5 },
    ];
    const fields = `limitedBy { mode reason } hazardRate(time: 1000) { upper } conditions { use terms { mode column } }
      modes { label assumedShape stress { tests { accelerationFactor levels { column value unit } } } }`;
    const fit = await server.fit(datasetId, fields, { modes, use: ['temperature_c=60', 'load_kn=2'] });
    expect(fit.limitedBy).toEqual({ mode: 'bearing', reason: 'LEAST_TESTED' });
    expect(fit.hazardRate.upper).toBeGreaterThan(0);
    expect(fit.conditions.terms).toContainEqual({ mode: 'winding', column: 'temperature_c' });
    expect(fit.modes.find(({ label }) => label === 'bearing')).toMatchObject({
      assumedShape: 1.5,
      stress: {
        tests: [{ accelerationFactor: expect.closeTo(8), levels: [{ column: 'load_kn', value: 4, unit: 'kN' }] }],
      },
    });
    const cautions = [{ code: 'requirement_levels_from_fit' }];
    expect(await verdictsOf('Modes')).toMatchObject([
      { result: { verdict: 'MET', lower: shownAt(100) }, cautions },
      { result: { verdict: 'NOT_SHOWN', lower: expect.closeTo(shownB10(8000, 1.5), 3) }, cautions },
      { result: null, whyNoResult: { code: 'requirement_mode_absent' } },
    ]);
  });

  test('a mission that gives none of the stresses gives no verdict, whether or not the fit was run under it', async () => {
    const datasetId = await benchOf('Unloaded');
    await addMission('No load', missionAt(99));
    await requireB10('Unloaded', 'life: 300000, unit: "km", mission: "No load"');
    for (const mission of [undefined, 'No load']) {
      await server.fit(datasetId, 'id', { stress: ['load_kn=power:3'], shape: 2, use: ['load_kn=0.1'], mission });
      expect(await verdictsOf('Unloaded')).toMatchObject([
        { result: null, whyNoResult: { code: 'requirement_mission_unused' } },
      ]);
    }
  });

  test('a verdict that counts the bench hours of a mode without a model says so', async () => {
    const failures = [800, 900, 950].map((hours) => `${hours},failed,seal,150`);
    const table = csv('hours,status,mode,temperature_c', ...failures, '1000,suspended,,150');
    const datasetId = await datasetWithFiles(server, 'Leaky', { 'leaky.csv': table });
    await addMission('Dry', missionAt(98));
    for (const mode of [null, 'seal', 'winding'])
      await requireB10('Leaky', `life: 100, unit: "h", mission: "Dry", mode: ${JSON.stringify(mode)}`);
    await server.fit(datasetId, 'id', { modes: [{ mode: 'winding', ...BY_HEAT }] });
    const codes = (await verdictsOf('Leaky')).map(({ cautions }) => codesOf(cautions));
    expect(codes).toEqual([['modes_without_stress'], ['modes_without_stress'], []]);
  });

  test('a revision makes its fits stale, and reaches the requirements and the approvals that rested on it', async () => {
    const mission = await addMission('Fleet', missionAt(101));
    const [own, other] = [await benchOf('Under it'), await benchOf('Beside it')];
    for (const design of ['Under it', 'Beside it']) await requireB10(design, 'life: 1000, unit: "h", mission: "Fleet"');
    const draft = await server.fit(own, 'id', BY_HEAT);
    const signed = await server.fit(other, 'id', { ...BY_HEAT, use: ['temperature_c=70'] });
    await approveFit(server, signed.id);
    expect(await refusalOf(server, `missionArchive(id: "${mission.id}")`)).toBe('mission_in_use id');

    await revise(mission, missionAt(111));
    await revise(mission, missionAt(111));
    expect(await askFit(server, draft.id, 'isStale whyStale { code } reproduction { matches }')).toEqual({
      isStale: true,
      whyStale: { code: 'fit_mission_revised' },
      reproduction: { matches: true },
    });
    expect(await refusalOf(server, `fitApprove(id: "${draft.id}", reason: "Review")`)).toBe('fit_mission_revised id');
    expect(await verdictsOf('Under it')).toMatchObject([{ result: { lower: shownAt(111), barredBy: ['fit_stale'] } }]);
    expect(await verdictsOf('Beside it')).toMatchObject([
      { result: { lower: shownAt(111) }, cautions: [{ code: 'mission_revised_since_approval' }] },
    ]);
    expect(await server.ask('{ mission(name: "Fleet") { revision designs { name } fits { totalCount } } }')).toEqual({
      revision: 2,
      designs: [{ name: 'Beside it' }, { name: 'Under it' }],
      fits: { totalCount: 1 },
    });

    const stale = await verifyBundle(draft.id);
    expect(stale).toMatchObject({ exit: 0, stdout: expect.stringContaining('revision 1 of the mission "Fleet"') });
    const approved = await verifyBundle(signed.id);
    expect(approved.exit).toBe(0);
    expect(approved.bytes.includes(`sources/${mission.fileId}/Fleet.csv`)).toBe(true);
    expect(await (await server.request(`/fits/${signed.id}/report.html`)).text()).toContain(mission.fileId);
    expect((await verification(server)).problems).toEqual([]);
  });

  test('a mission is read again from its file, which a bundle may leave out', async () => {
    const { fileId } = await addMission('Checked', missionAt(102));
    const fit = await server.fit(await benchOf('Checked'), 'id', { ...BY_HEAT, mission: 'Checked' });
    expect(await verifyBundle(fit.id, '?sources=hashes')).toMatchObject({
      exit: 0,
      stdout: expect.stringContaining('Checked.csv'),
    });
    const bound = Math.round(((1000 * 2 ** 4.8) / 1.5) * Math.sqrt((6 * Math.log(0.9)) / Math.log(0.05)));
    expect((await verifyBundle(fit.id)).stdout).toContain(`B10 ≥ ${bound.toLocaleString('en')} h with 95% confidence`);
    const otherFile = saveFile(server, 'Checked.csv', missionAt(103));
    expect((await verifyBundle(fit.id, '?sources=hashes', '--input', otherFile)).exit).not.toBe(0);

    writeFileSync(storedPath(server, fileId), missionAt(103));
    const { reproduction } = await askFit(server, fit.id, 'reproduction { matches failure { code } }');
    writeFileSync(storedPath(server, fileId), missionAt(102));
    expect(reproduction).toEqual({ matches: false, failure: { code: 'file_swapped' } });
  });

  test("push gives the command's numbers, stores a mission once, and never revises one", async () => {
    mkdirSync(join(server.folder, 'night'));
    saveFile(server, 'night/bench.csv', BENCH);
    const path = saveFile(server, 'night/duty.csv', missionAt(104));
    const flags = ['--input', join(server.folder, 'night'), '--stress', BY_HEAT.stress[0], '--shape', '2', '--json'];
    const push = (...more) => server.push('Nightly', '--create', '--wait', ...flags, ...more);
    const missionOf = async (...more) => JSON.parse((await push(...more)).stdout).result.stress.mission.name;

    const local = await motorlife(['analyze', ...flags, '--mission', path]).ended;
    const { stress, b_lives } = JSON.parse(local.stdout);
    expect(JSON.parse((await push('--mission', path)).stdout).result).toMatchObject({ stress, b_lives });
    writeFileSync(path, missionAt(104).replaceAll('\n', '\r\n').replaceAll(',', ';'));
    expect(await missionOf('--mission', path)).toBe('duty.csv');

    writeFileSync(path, missionAt(105));
    expect((await push('--mission', path)).stderr).toContain('mission_stored_apart');
    expect(await missionOf('--mission', path)).toMatch(/^duty.csv \(\w{8}\)$/);
    const { nodes } = await server.ask('{ missions(search: "duty") { nodes { id revision } } }');
    expect(nodes.map(({ revision }) => revision)).toEqual([1, 1]);

    await revise(nodes[1], missionAt(106));
    expect((await push('--mission', path)).stderr).toContain('mission_file_outdated');

    flags[1] = join(server.folder, 'night/bench.csv');
    expect(await missionOf('--config', saveFile(server, 'named.yaml', 'mission: duty.csv'))).toBe('duty.csv');
    expect((await push('--mission', 'Nowhere')).stderr).toContain('unknown_mission');
  }, 120_000);

  test('a test is planned under a stored mission', async () => {
    const { id } = await addMission('Planned', missionAt(110));
    const input = (mission) => ({
      target: 'b10=300000km',
      units: 6,
      mission,
      testAt: ['temperature_c=150'],
      modes: [{ mode: 'winding', ...BY_HEAT }],
    });
    const fields = 'testTime limitedBy modes { stress { accelerationFactor } } otherCoefficients { coefficient mode }';
    const query = `query ($input: TestPlanInput!) { testPlan(input: $input) { ${fields} } }`;
    const plan = await server.ask(query, { input: input('planned') });
    expect(plan).toEqual({
      testTime: expect.closeTo(6000 / shownB10(16 / 1.5, 2), 6),
      limitedBy: 'winding',
      modes: [{ stress: { accelerationFactor: expect.closeTo(16 / 1.5, 9) } }],
      otherCoefficients: [8, 12].map((coefficient) => ({ coefficient, mode: 'winding' })),
    });
    expect(await server.ask(query, { input: input(id) })).toEqual(plan);
    expect(await errorCode(server.post(query, { input: input('Moon') }))).toBe('unknown_mission');
  });

  test('fits that were made for other conditions, and with other methods, compare under one mission', async () => {
    await addMission('Shared', missionAt(110));
    const lives = csv('hours,status,temperature_c', ...[1500, 1900, 2300, 2600].map((hours) => `${hours},failed,130`));
    const fitOf = (dataset, settings) =>
      server.fit(dataset, 'id comparability { question service takesMission }', settings);
    const worn = await datasetWithFiles(server, 'Worn', { 'worn.csv': lives });
    const unworn = await benchOf('Unworn');
    const old = await fitOf(worn, { stress: BY_HEAT.stress, use: ['temperature_c=100'], bounds: 'FISHER' });
    const next = await fitOf(unworn, { ...BY_HEAT, mission: 'Shared' });
    const plain = await fitOf(worn, { estimationMethod: 'RR' });
    const assumed = await fitOf(unworn, { shape: 2 });
    const query = (fits, more, fields = 'pairs { verdict barredBy }') =>
      `{ compareFits(ids: ${JSON.stringify(fits.map(({ id }) => id))} ${more}) { ${fields} } }`;

    expect(old.comparability).toEqual({ ...next.comparability, service: expect.any(String), takesMission: true });
    expect(old.comparability.service).not.toBe(next.comparability.service);
    expect(await errorCode(server.post(query([old, next], '')))).toBe('compare_other_service');
    const fields =
      'margin pairs { verdict againstMargin { lower } otherCoefficients { coefficient } } chart(kind: LIVES)';
    expect(await server.ask(query([old, next], 'mission: "Shared", margin: 0.6', fields))).toMatchObject({
      margin: 0.6,
      pairs: [{ verdict: 'LONGER', otherCoefficients: [{ coefficient: 8 }, { coefficient: 12 }] }],
    });
    expect(await errorCode(server.post(query([old, next], 'margin: 80')))).toBe('invalid_value');
    expect(await errorCode(server.post(query([plain, next], 'mission: "Shared"')))).toBe(
      'compare_mission_needs_stresses',
    );

    expect(plain.comparability).toEqual(assumed.comparability);
    // Which stresses a model has is no obstacle: the comparison itself says whether the tests were alike.
    expect(next.comparability.question).toBe(plain.comparability.question);
    expect((await server.ask(query([plain, assumed], ''))).pairs).toEqual([
      { verdict: 'UNDECIDED', barredBy: ['not_comparable'] },
    ]);
  });
});
