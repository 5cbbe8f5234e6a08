import { beforeAll, expect, test } from '@jest/globals';
import { motorlife } from '@motorlife/testbed';
import { onPglite } from '../../testing/databases.ts';
import { fedDataset } from '../../testing/fed-dataset.ts';
import { saveFile } from '../../testing/files.ts';
import { askDesign, datasetWithFiles } from '../../testing/requests.ts';
import { csv } from '../../testing/samples.ts';

const LOGS = {
  'rack.csv': 'hours,DUT1 winding [°C],DUT2 winding [°C]\n0,120,110\n10,150,112\n20,185,114\n30,190,116\n',
  'north.csv':
    'hours,tag,value\n0,oven [°C],200\n40,oven [°C],200\n0,coil [°C],150\n20,coil [°C],160\n40,coil [°C],183\n',
  'south.csv': 'hours,winding [°C]\n75,188\n50,187\n25,170\n0,150\n',
  'east.csv': 'year,month,day,hour,minute,coil [°C]\n2025,1,1,9,0,150\n2025,1,2,9,0,160\n2025,1,3,9,0,186\n',
  'west.txt': 'hours winding_c\n0 150\n30 170\n60 184\n',
};

onPglite(({ server }) => {
  let id;
  let fit;
  beforeAll(async () => {
    id = await datasetWithFiles(server, 'Forms', LOGS);
    const evidence = 'evidence { excerpt(around: 0) { lines { text } } }';
    fit = await server.fit(
      id,
      `id reproduction { matches } records(first: 10) { nodes { motorSerial time ${evidence} } }`,
    );
  });

  test('logs of every form give their records, each with the line that decided it', () => {
    const found = fit.records.nodes.map(
      ({ motorSerial, time, evidence }) => `${motorSerial} ${time}: ${evidence.excerpt.lines[0].text}`,
    );
    expect(found.sort()).toEqual([
      'DUT1 20: 20,185,114',
      'DUT2 30: 30,190,116',
      'east 48: 2025,1,3,9,0,186',
      'north 40: 40,coil [°C],183',
      'south 50: 50,187',
      'west 60: 60\t184',
    ]);
  });

  test('a preview names the motors in the headers, and shows each sensor as a column', async () => {
    const ids = await Promise.all(['rack.csv', 'north.csv'].map((name) => server.upload(name, LOGS[name])));
    const [rack, north] = await server.ask(
      `{ importPreview(fileIds: ${JSON.stringify(ids)}) { motorSerials preview { columns { header role } rows { cells } } } }`,
    );
    expect(rack.motorSerials).toEqual(['DUT1', 'DUT2']);
    expect(north.preview.columns.at(-1)).toEqual({ header: 'coil [°C]', role: 'temperature' });
    expect(north.preview.rows[2].cells).toEqual(['0', 'coil [°C]', '150', '', '150']);
  });

  test("a closer look shows a motor's own channel, in the order of age", async () => {
    async function seriesOf(serial, range) {
      const series = `channelSeries(datasetId: "${id}" ${range}) { columns points { age max } }`;
      const { motor } = await askDesign(server, 'Forms', `motor(serial: "${serial}") { ${series} }`);
      const [{ columns, points }] = motor.channelSeries;
      return [...columns, ...points.map(({ age, max }) => `${age}: ${max}`)];
    }
    expect(await seriesOf('DUT2', 'from: 10, until: 20')).toEqual(['DUT2 winding [°C]', '10: 112', '20: 114']);
    expect(await seriesOf('south', 'from: 25, until: 50')).toEqual(['winding [°C]', '25: 170', '50: 187']);
  });

  test('a log of any form that has grown and been saved again extends its import', async () => {
    const { send, lives } = await fedDataset(server, 'Grown');
    const filesUntil = (last, delimiter) => {
      const hours = Array.from({ length: last + 1 }, (_, hour) => hour);
      const fileOf = (header, rows) => csv(header, ...rows).replaceAll(',', delimiter);
      return {
        'rack.csv': fileOf(
          'hours,M1 coil [°C],M2 coil [°C]',
          hours.map((hour) => `${hour},${151 + hour},${90 + hour}`),
        ),
        'north.csv': fileOf(
          'hours,coil [°C]',
          hours.toReversed().map((hour) => `${hour},${156 + hour}`),
        ),
        'south.csv': fileOf(
          'hours,tag,value',
          ['oven_c', 'coil_c'].flatMap((tag) => hours.map((hour) => `${hour},${tag},${146 + hour}`)),
        ),
      };
    };
    await send(filesUntil(20, ','));
    expect(await send(filesUntil(40, ';'))).toMatch(/^EXTENDED EXTENDED EXTENDED/);
    expect(await lives()).toEqual(['M1 30 F', 'M2 40 S', 'north 25 F', 'south 35 F']);
  });

  test('the fit reproduces, and its bundle verifies', async () => {
    expect(fit.reproduction.matches).toBe(true);
    const path = saveFile(server, 'evidence.zip', await server.bytes(`/fits/${fit.id}/evidence.zip`));
    const { exit, stdout } = await motorlife(['verify', path, '--json']).ended;
    expect(exit).toBe(0);
    expect(JSON.parse(stdout).problems).toEqual([]);
  });
});
