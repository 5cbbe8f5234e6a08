import { seededRandom } from './random.ts';

const MOTORS = 6;
const TEST_HOURS = 2000;
const STEP_HOURS = 2;
const SEED = 2027;
const HEADER = 'operating_hours,winding_temp_c,radial_load_kn,speed_rpm,vibration_g';

/** The bench goes round these, one step each. All are hotter and more loaded than most of the mission. */
const BLOCKS = [
  { celsius: 162, load: 3.1, speed: 9000 },
  { celsius: 170, load: 3.7, speed: 6000 },
  { celsius: 155, load: 2.5, speed: 12_000 },
];

const MISSION = `# SIMULATED year of a passenger car. No real vehicle was measured.
condition,hours_per_year,speed_kmh,winding_temp_c,radial_load_kn,speed_rpm
standing,60,0,70,0,0
city,190,28,95,1.2,2800
country,130,65,110,1.5,6000
motorway,100,110,125,1.7,10000
towing uphill,20,55,150,2.6,5000
`;

const CONFIG = `# For the simulated validation test: motorlife --input examples/validation/logs --config examples/validation/config.yaml
mission: mission.csv
failure_criteria:
  mode: or
  conditions:
    - type: temperature
      threshold: 180
    - type: vibration
      threshold: 4
# A failure in a log is of the mode that is named after the condition which found it.
modes:
  # The winding ages by heat.
  temperature:
    stress: [winding_temp_c=arrhenius:0.9]
    shape: 3
  # The bearing ages by load and speed.
  vibration:
    stress: [radial_load_kn=power:3, speed_rpm=power:1]
    shape: 1.5
`;

/** One motor that lasts the test. Each bench runs a little hotter or cooler than the next. */
function motorLog(motor: string, random: () => number): string {
  const noise = (size: number) => (random() + random() - 1) * size;
  const offset = noise(3);
  const rows = Array.from({ length: TEST_HOURS / STEP_HOURS + 1 }, (_, step) => {
    const { celsius, load, speed } = BLOCKS[step % BLOCKS.length]!;
    const hours = step * STEP_HOURS;
    const vibration = 0.9 + speed / 20_000 + (0.3 * hours) / TEST_HOURS + noise(0.1);
    const stresses = [(celsius + offset + noise(1)).toFixed(1), (load + noise(0.05)).toFixed(2), speed];
    return [hours, ...stresses, vibration.toFixed(2)].join();
  });
  return [`# SIMULATED validation test of motor ${motor}. No real motor was measured.`, HEADER, ...rows, ''].join('\n');
}

/** The files of a validation test, by their paths in its folder. */
export function simulateValidation(): Map<string, string> {
  const random = seededRandom(SEED);
  const motors = Array.from({ length: MOTORS }, (_, index) => `V0${index + 1}`);
  return new Map([
    ...motors.map((motor) => [`logs/${motor}.csv`, motorLog(motor, random)] as const),
    ['mission.csv', MISSION],
    ['config.yaml', CONFIG],
  ]);
}
