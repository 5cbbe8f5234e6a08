// The demo's history. Its three generations are the simulated logs in data/, whose true lives examples/README.md gives.
import { idOf } from '@motorlife/evidence';
import { randomStream } from '@motorlife/weibull';
import { correctRecord, excludeRecord } from '../records/corrections.ts';
import { addMark, correctMark } from '../records/marks.ts';
import { addRecords } from '../records/service.ts';
import { approveFit } from '../reviews/service.ts';
import { analyse, importTexts } from './jobs.ts';
import { addDataset, addDesign, hoursAgo, shipped, SIMULATED, type Cast } from './stage.ts';
import { validationTest } from './validation.ts';

/** The story is told in hours before now. Each generation begins when the one before it has been approved. */
export const STORY_HOURS = 19_000;
const GENERATION_HOURS = 6300;
const TEST_HOURS = 6000;
const TARGET = { percent: 10, life: 2000, unit: 'h' };

/** The log as the bench had written it after so many hours, so that each state begins with the one before. */
function logUntil(log: string, hours: number): string {
  const [title, header, ...rows] = log.trimEnd().split(/\r?\n/);
  const ageOf = (row: string) => Number(row.split(',')[2]);
  const written = rows.filter((row) => ageOf(row) <= hours).sort((a, b) => ageOf(a) - ageOf(b));
  return [title, header, ...written, ''].join('\n');
}

async function benchFault({ engineer }: Cast, datasetId: string): Promise<void> {
  const removal = { motorSerial: 'C06', event: 'removed', time: 750 } as const;
  const why = 'Simulated: the coolant pump of its bench failed, so the overheating says nothing about the motor.';
  const marker = { scope: engineer };
  const event = await addMark(marker, datasetId, removal, why);
  const edit = { id: idOf(event), reason: "Simulated: the pump's own log puts the fault at 700 h." };
  await correctMark(marker, edit, { time: 700 });
}

async function generation(cast: Cast, number: number, predecessorId: string | null): Promise<string> {
  const { engineer, approver } = cast;
  const start = STORY_HOURS - 10 - (number - 1) * GENERATION_HOURS;
  const log = await shipped(`data/test_00${number}.csv`);
  const { designId, datasetId } = await hoursAgo(start, async () => {
    const name = `Traction Gen ${number} (simulated)`;
    const designId = await addDesign(engineer, { name, predecessorId, target: TARGET, attributes: SIMULATED });
    return { designId, datasetId: await addDataset(engineer, designId, 'Endurance (simulated)') };
  });
  let fitId = '';
  for (let hours = 3000 + 500 * number; hours <= TEST_HOURS; hours += 500) {
    fitId = await hoursAgo(start - hours, async () => {
      await importTexts(engineer, datasetId, { [`simulated_gen${number}.csv`]: logUntil(log, hours) });
      if (number === 3 && hours === 5000) await benchFault(cast, datasetId);
      return analyse(engineer, datasetId, { monte_carlo: hours === TEST_HOURS });
    });
  }
  const reason = 'Simulated: design review at the end of the endurance test.';
  const read = { codes: [], overruled: null, requirementsDigest: null };
  if (number < 3) await hoursAgo(start - TEST_HOURS - 120, () => approveFit(approver, fitId, reason, read));
  return designId;
}

/** Entered by hand, with a slip that is corrected, a unit that is excluded, and news that leaves the last fit stale. */
async function bearingRig({ engineer }: Cast, designId: string): Promise<void> {
  const random = randomStream(2026, 0);
  const lives = Array.from({ length: 12 }, (_, index) => {
    const life = Math.round(900 * (-Math.log(random())) ** (1 / 1.8));
    return {
      motorSerial: `R${index + 1}`,
      time: Math.min(life, 1200),
      status: life < 1200 ? 'failed' : 'suspended',
    } as const;
  });
  const [first, ...rest] = lives.slice(0, -2);
  const { datasetId, rows } = await hoursAgo(300, async () => {
    const datasetId = await addDataset(engineer, designId, 'Bearing overload rig (simulated)');
    const rows = await addRecords(engineer, datasetId, [{ ...first!, time: first!.time / 10 }, ...rest], null);
    await analyse(engineer, datasetId, { target: 'b10=150' });
    return { datasetId, rows };
  });
  await hoursAgo(200, async () => {
    const slip = { id: idOf(rows[0]!), reason: 'Simulated: a decimal point slipped when the hour meter was copied.' };
    await correctRecord(engineer, slip, { time: first!.time });
    const misfit = { id: idOf(rows[6]!), reason: 'Simulated: the teardown showed a bearing of another make.' };
    await excludeRecord(engineer, misfit);
    await analyse(engineer, datasetId, { target: 'b10=150' });
  });
  await hoursAgo(50, () => addRecords(engineer, datasetId, lives.slice(-2), null));
}

async function realExample(
  { engineer }: Cast,
  name: string,
  dataset: string,
  file: string,
  source: string,
  settings = {},
) {
  const designId = await addDesign(engineer, { name, attributes: [{ name: 'Source', value: source }] });
  const datasetId = await addDataset(engineer, designId, dataset);
  await importTexts(engineer, datasetId, { [file]: await shipped(`examples/${file}`) });
  await analyse(engineer, datasetId, settings);
}

export async function playStory(cast: Cast): Promise<void> {
  let designId: string | null = null;
  for (const number of [1, 2, 3]) designId = await generation(cast, number, designId);
  await bearingRig(cast, designId!);
  await validationTest(cast);
  const fans = 'Real: W. Nelson, Applied Life Data Analysis, 1982, p. 318';
  await realExample(cast, 'Generator fan (real data)', 'Field service', 'generator_fans.csv', fans);
  const insulation = 'Real: Crawford, 1970, in W. Nelson, Accelerated Testing, 1990, p. 135';
  const atUse = { analysis: 'arrhenius', use_temperature: 130 };
  await realExample(cast, 'Class-B insulation (real data)', 'Oven test', 'motor_insulation.csv', insulation, atUse);
}
