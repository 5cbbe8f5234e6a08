import { writeFileSync } from 'node:fs';
import { seededRandom, weibullLife } from '../examples/random.ts';
import { cached } from './files.ts';

const TEMPERATURES = [180, 200, 220];
/** 0.8 eV over Boltzmann's constant. */
const ACTIVATION_KELVIN = 9284;

function table(
  name: string,
  header: string,
  rows: number,
  rowAt: (row: number, random: () => number) => string,
): string {
  return cached(`${name}-${rows}.csv`, (path) => {
    const random = seededRandom(7);
    const lines = Array.from({ length: rows }, (_, row) => rowAt(row, random));
    writeFileSync(path, `${header}\n${lines.join('\n')}\n`);
  });
}

/**
 * Lives with β 2.5, a third of them suspended at random. Each inspected unit has a schedule of its own, so that no two
 * records share an age, which is the costly case.
 */
export function testFile(units: number, { isInspected = false, isHeated = false }): string {
  const name = `test${isInspected ? '-inspected' : ''}${isHeated ? '-heated' : ''}`;
  const header = `${isInspected ? 'start,end' : 'time'},status${isHeated ? ',temperature' : ''}`;
  return table(name, header, units, (row, random) => {
    const celsius = TEMPERATURES[isHeated ? row % TEMPERATURES.length : 0]!;
    const scale = 8000 * Math.exp(ACTIVATION_KELVIN * (1 / (celsius + 273.15) - 1 / (TEMPERATURES[0]! + 273.15)));
    const life = weibullLife(2.5, scale, random);
    const stop = weibullLife(2.5, 1.3 * scale, random);
    const every = scale * (0.06 + 0.12 * random());
    const lastWorking = every * Math.floor(life / every);
    const hasFailed = life <= stop;
    const age = Math.min(isInspected && hasFailed ? lastWorking + every : life, stop);
    const start = hasFailed ? lastWorking.toFixed(3) : '';
    const cells = [age.toFixed(3), hasFailed ? 'failed' : 'suspended'];
    return [...(isInspected ? [start] : []), ...cells, ...(isHeated ? [celsius] : [])].join();
  });
}

/** One log of many motors with five samples each, and an event that ends each motor's life. */
export function fleetFiles(motors: number): { log: string; events: string } {
  const log = table('fleet', 'motor,time [h],winding [C]', 5 * motors, (row, random) =>
    [`M${Math.floor(row / 5)}`, 100 * (row % 5), (120 + 9 * random()).toFixed(1)].join(),
  );
  const events = table('fleet-events', 'motor,time,event', motors, (row, random) =>
    [`M${row}`, (300 + 90 * random()).toFixed(2), row % 2 === 0 ? 'failed' : 'removed'].join(),
  );
  return { log, events };
}
