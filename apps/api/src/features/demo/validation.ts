// The simulated validation test of examples/validation, from its logs to a signed requirement.
import type { Scope } from '../../platform/access/scope.ts';
import { storeFile } from '../files/service.ts';
import { createMission } from '../missions/service.ts';
import { createRequirement } from '../requirements/service.ts';
import { approveFit } from '../reviews/service.ts';
import { analyse, importTexts } from './jobs.ts';
import { addDataset, addDesign, hoursAgo, shipped, SIMULATED, type Cast } from './stage.ts';

const FOLDER = 'examples/validation';
const LOGS = ['V01.csv', 'V02.csv', 'V03.csv', 'V04.csv', 'V05.csv', 'V06.csv'];
const MISSION = 'Passenger car (simulated)';
/** Those of the folder's config.yaml. The target and the mission come from the requirement. */
const SETTINGS = {
  failure_criteria: { conditions: ['temperature', 'vibration'] },
  modes: {
    temperature: { stress: ['winding_temp_c=arrhenius:0.9'], shape: 3 },
    vibration: { stress: ['radial_load_kn=power:3', 'speed_rpm=power:1'], shape: 1.5 },
  },
};

async function specify(engineer: Scope): Promise<string> {
  const file = await storeFile(engineer, 'mission.csv', [Buffer.from(await shipped(`${FOLDER}/mission.csv`))]);
  await createMission(engineer, { name: MISSION, fileId: file.id, note: 'Simulated. No real vehicle was measured.' });
  const designId = await addDesign(engineer, { name: 'Production motor (simulated)', attributes: SIMULATED });
  const terms = { reliability: 0.9, confidence: 0.9, life: 300_000, unit: 'km' };
  await createRequirement(engineer, designId, {
    ...terms,
    mission: MISSION,
    reference: 'Simulated specification, 4.2',
  });
  return addDataset(engineer, designId, 'Validation test (simulated)');
}

export async function validationTest({ engineer, approver }: Cast): Promise<void> {
  const fitId = await hoursAgo(40, async () => {
    const datasetId = await specify(engineer);
    const logs = await Promise.all(LOGS.map(async (name) => [name, await shipped(`${FOLDER}/logs/${name}`)] as const));
    await importTexts(engineer, datasetId, Object.fromEntries(logs));
    return analyse(engineer, datasetId, SETTINGS);
  });
  const reason = 'Simulated: all six motors completed the validation test.';
  await hoursAgo(20, () =>
    approveFit(approver, fitId, reason, { codes: [], overruled: null, requirementsDigest: null }),
  );
}
