import { expect, test } from '@jest/globals';
import { finishPass } from '@motorlife/criteria';
import { parseSettings } from '@motorlife/domain';
import fc from 'fast-check';
import { LabEvents } from '../events/lab-events.ts';
import { sortInputs } from '../records/sort-inputs.ts';
import { settleCalendars } from '../reducers/calendars.ts';
import { reduceLogs } from '../reducers/reduce-logs.ts';
import { startRun } from '../run/options.ts';
import { inputsOf } from '../testing/inputs.ts';
import { firstPass } from './first-pass.ts';

const cell = fc.oneof({ arbitrary: fc.integer({ min: 100, max: 183 }), weight: 20 }, fc.constantFrom('', 'OL'));
const rows = fc.array(fc.tuple(fc.constantFrom('A', 'B'), cell), { maxLength: 40, size: 'max' });

/** A log with timestamps beside its counter, whose last line is cut. */
function logOf(samples, from) {
  const lines = [['A', 100], ['B', 100], ...samples].map(([motor, celsius], index) => {
    const hour = from + index;
    return `${motor},${hour},${new Date(Date.UTC(2027, 0, 1, hour)).toISOString()},${celsius}\n`;
  });
  return `motor,hours,timestamp,winding [°C]\n${lines.join('')}A,`;
}

/** The reducer, with its state replaced by a clone before each block that `isCut` picks. */
function interrupted(reducer, isCut) {
  return {
    start: () => ({ state: reducer.start(), blocks: 0 }),
    add(box, block) {
      if (isCut(box.blocks)) box.state = structuredClone(box.state);
      box.blocks++;
      reducer.add(box.state, block);
    },
    finish: ({ state }) => reducer.finish(state),
  };
}

async function gathered(files, isCut) {
  const settings = parseSettings({ kind: 'log', hold: 3600 });
  const judging = { ...startRun({ traces: true, chunkBytes: 200 }), settings, events: new LabEvents([]) };
  const { logs } = await sortInputs(inputsOf(files), settings);
  settleCalendars(logs);
  const reducer = firstPass(logs, judging, new Map(logs.map((log) => [log, [3]])));
  const { motors, surveys, calendars, omissions } = await reduceLogs(interrupted(reducer, isCut), logs, judging);
  const ends = motors.map(({ pass }) =>
    finishPass(pass, { ...calendars, runningTimes: calendars.runningTimes.get(pass.motor.name) }),
  );
  // A clone's maps and sets belong to another realm than the test's, and would not compare equal.
  const asLists = (_, value) => (value?.[Symbol.iterator] && typeof value === 'object' ? [...value] : value);
  return JSON.parse(JSON.stringify({ ends, surveys: [...surveys.values()], calendars, omissions }, asLists));
}

test('a pass over logs that goes on from a clone of its state gives what an unbroken one gives', async () => {
  await fc.assert(
    fc.asyncProperty(rows, rows, fc.uniqueArray(fc.nat(20), { minLength: 1 }), async (first, second, cuts) => {
      const files = { 'a.csv': logOf(first, 0), 'b.csv': logOf(second, first.length + 2) };
      const unbroken = await gathered(files, () => false);
      expect(unbroken.ends.map(({ outcome }) => outcome)).toEqual(['judged', 'judged']);
      expect(unbroken.calendars.runningTimes).toHaveLength(2);
      expect(unbroken.omissions).toHaveLength(2);
      expect(await gathered(files, (block) => cuts.includes(block))).toEqual(unbroken);
    }),
  );
});
