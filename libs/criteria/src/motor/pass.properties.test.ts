import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { condition, event, judge, log } from '../testing/bench.ts';

const TYPES = ['temperature', 'vibration'];
const LOW = [100, 1];
const HIGH = [200, 9];

const leaf = fc
  .record({ channel: fc.nat(1), hours: fc.nat(4) })
  .map(({ channel, hours }) => condition(TYPES[channel], { hold: hours * 3600 }));
const group = (child) =>
  fc.record({ mode: fc.constantFrom('or', 'and'), conditions: fc.array(child, { minLength: 1, maxLength: 3 }) });

/** The definition, with the whole log in hand: a sample holds if its stretch lasts the hold or reaches the end. */
function holdsAt(criteria, above, sample) {
  if (criteria.conditions)
    return criteria.conditions[criteria.mode === 'or' ? 'some' : 'every']((child) => holdsAt(child, above, sample));
  const column = above.map((row) => row[TYPES.indexOf(criteria.type)]);
  const start = column.lastIndexOf(false, sample) + 1;
  const end = column.indexOf(false, sample);
  return column[sample] && (end < 0 || (end - 1 - start) * 3600 >= criteria.hold);
}

test('streaming finds the failure that the definition gives, for any nesting and holds', () => {
  const samples = fc.array(fc.tuple(fc.boolean(), fc.boolean()), { minLength: 1, maxLength: 30, size: 'max' });
  fc.assert(
    fc.property(group(fc.oneof(leaf, group(leaf))), samples, (tree, above) => {
      const failure_criteria = JSON.parse(JSON.stringify(tree));
      const rows = above.map((row, hour) => [hour, ...row.map((high, channel) => (high ? HIGH : LOW)[channel])]);
      const first = above.findIndex((_, sample) => holdsAt(failure_criteria, above, sample));
      const expected =
        first < 0 ? { status: 'suspended', hours: above.length - 1 } : { status: 'failed', hours: first };
      expect(judge(log(TYPES, rows), { failure_criteria })).toMatchObject(expected);
    }),
  );
});

test('a log cut into overlapping files, in any order, gives the record of the whole', () => {
  const values = fc.array(fc.integer({ min: 100, max: 182 }), { minLength: 2, maxLength: 200, size: 'max' });
  const cuts = fc.array(fc.tuple(fc.nat(), fc.nat(100), fc.nat()), { maxLength: 5 });
  fc.assert(
    fc.property(values, cuts, fc.nat(2), (celsius, cutsAt, hours) => {
      const rows = celsius.map((value, hour) => [hour, value]);
      const starts = [[0, 0, 7], ...cutsAt.map(([at, ...rest]) => [at % rows.length, ...rest])].sort(
        (a, b) => a[0] - b[0],
      );
      const files = starts
        .map(([from, overlap, rank], index) => ({
          rank,
          rows: rows.slice(from, (starts[index + 1]?.[0] ?? Infinity) + overlap),
        }))
        .filter((part) => part.rows.length > 0)
        .sort((a, b) => a.rank - b.rank)
        .map((part, index) => log(['temperature'], part.rows, { name: `part${index}` }));
      const rules = { failure_criteria: condition('temperature', { hold: hours * 3600 }) };
      const { status, hours: age, codes } = judge(log(['temperature'], rows), rules);
      expect(judge(files, rules)).toMatchObject({ status, hours: age, codes });
    }),
  );
});

const CHANNELS = ['temperature', 'vibration', 'current:U', 'current:V', 'current:W', 'efficiency', 'condition:rpm'];
const QUIET = [100, 1, 50, 50, 50, 0.95, 900];
const OTHERS = [[180, 181, 700], [-4, -5], [0, 30, 40.7], [0.5, 70], [0], [0, 0.855, 0.8], [0, 100]];

/** A log of 300 samples that is quiet but for a few spells, and rules with every type of condition. */
const mostlyQuiet = fc
  .record({
    changes: fc.array(fc.tuple(fc.nat(299), fc.integer({ min: 1, max: 5 }), fc.nat(6), fc.nat(4)), { maxLength: 8 }),
    windows: fc.array(fc.tuple(fc.nat(150), fc.nat(20)), { maxLength: 2 }),
    hours: fc.nat(2),
    running: fc.boolean(),
  })
  .map(({ changes, windows, hours, running }) => {
    const rows = Array.from({ length: 300 }, (_, index) => [index >> 1, ...QUIET.with(0, 100 + (index % 7))]);
    for (const [from, length, channel, pick] of changes) {
      const choices = [...OTHERS[channel], NaN, Infinity];
      for (const row of rows.slice(from, from + length)) row[channel + 1] = choices[pick % choices.length];
    }
    const types = ['temperature', 'vibration', 'current_imbalance', 'efficiency_drop'];
    const ranges = [{ column: 'rpm', min: 100 }];
    const rules = {
      failure_criteria: {
        mode: 'or',
        conditions: types.map((type) => condition(type, { hold: hours * 3600, only_when: running ? [] : ranges })),
      },
      running_when: running ? ranges : [],
      rated_efficiency: 0.95,
      events: windows.map(([time, length]) => event('ignore', { time: time + 1, until: time + 1 + length })),
    };
    return { rows, rules };
  });

test('passing over quiet samples changes nothing', () => {
  fc.assert(
    fc.property(mostlyQuiet, ({ rows, rules }) => {
      // With traces, every sample is judged.
      const everySample = judge(log(CHANNELS, rows), { ...rules, traces: true });
      expect(judge(log(CHANNELS, rows), rules)).toEqual({ ...everySample, traces: [] });
    }),
  );
});

test('a pass that goes on from a clone of its state gives what an unbroken one gives', () => {
  const cuts = fc.array(fc.nat(700), { minLength: 1, maxLength: 30, size: 'max' });
  const form = fc.record({ timeKind: fc.constantFrom('counter', 'clock'), traces: fc.boolean(), overlap: fc.nat(3) });
  fc.assert(
    fc.property(mostlyQuiet, form, cuts, ({ rows, rules }, { timeKind, traces, overlap }, cutsAt) => {
      // Files that overlap take a second pass, which is cut too.
      const files = [rows.slice(0, 200 + 20 * overlap), rows.slice(200)].map((part) =>
        log(CHANNELS, part, { timeKind }),
      );
      let samples = 0;
      function cloneAtCuts(pass) {
        samples++;
        return cutsAt.includes(samples) ? structuredClone(pass) : pass;
      }
      expect(judge(files, { ...rules, traces }, cloneAtCuts)).toEqual(judge(files, { ...rules, traces }));
    }),
  );
});
