import { seededRandom, weibullLife } from './random.ts';

/** A made-up design, with the true Weibull life of its winding insulation and of its bearings, in hours. */
interface Design {
  readonly file: string;
  readonly name: string;
  readonly winding: readonly [shape: number, scale: number];
  readonly bearing: readonly [shape: number, scale: number];
}

const DESIGNS: readonly Design[] = [
  { file: 'test_001.csv', name: 'A', winding: [2.5, 4200], bearing: [1.8, 9000] },
  { file: 'test_002.csv', name: 'B', winding: [3.0, 5600], bearing: [1.8, 9000] },
  { file: 'test_003.csv', name: 'C', winding: [3.2, 6800], bearing: [2.0, 14000] },
];

const MOTORS = 10;
const TEST_HOURS = 6000;
const STEP_HOURS = 50;
const SEED = 2026;
const HEADER =
  'motor_id,design,operating_hours,coolant_temp_c,winding_temp_1_c,winding_temp_2_c,vibration_g,current_u_a,current_v_a,current_w_a,efficiency_pct';

/** One motor's rows. Wear shows late, and reaches the default threshold at the true life. The bench stops soon after. */
function motorRows(design: Design, motor: string, random: () => number): string[] {
  const windingLife = weibullLife(...design.winding, random);
  const bearingLife = weibullLife(...design.bearing, random);
  const noise = (size: number) => (random() + random() - 1) * size;
  const rows: string[] = [];
  for (let hours = 0; hours <= Math.min(TEST_HOURS, windingLife + 2 * STEP_HOURS); hours += STEP_HOURS) {
    const burn = (hours / windingLife) ** 8;
    const wear = Math.min((hours / bearingLife) ** 6, 3);
    const hottest = 140 + 40 * burn + noise(1);
    const temperatures = [65 + noise(1), hottest - 3 + noise(1), hottest].map((celsius) => celsius.toFixed(1));
    const currents = [200 + 6 * burn, 200 + 6 * burn, 200 - 20 * burn].map((amperes) =>
      (amperes + noise(2)).toFixed(1),
    );
    const vibration = 1 + 3 * wear + noise(0.1);
    const efficiency = 95 - 3 * burn - wear + noise(0.2);
    rows.push(
      [motor, design.name, hours, ...temperatures, vibration.toFixed(2), ...currents, efficiency.toFixed(1)].join(),
    );
  }
  return rows;
}

/** The bench log of each design's endurance test, by file name. */
export function simulateCampaign(): Map<string, string> {
  const random = seededRandom(SEED);
  const logs = new Map<string, string>();
  for (const design of DESIGNS) {
    const motors = Array.from({ length: MOTORS }, (_, index) => design.name + String(index + 1).padStart(2, '0'));
    const title = `# SIMULATED endurance test of design ${design.name}. No real motor was measured.`;
    const rows = motors.flatMap((motor) => motorRows(design, motor, random));
    logs.set(design.file, [title, HEADER, ...rows, ''].join('\n'));
  }
  return logs;
}
