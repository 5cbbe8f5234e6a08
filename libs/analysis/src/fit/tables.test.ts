import { expect, test } from '@jest/globals';
import { parseSettings } from '@motorlife/domain';
import { compare, comparisonTables, predictionTable, reliabilityTable } from '../index.ts';
import { failures, fitted, OPTIONS, setOf, survivors, WORN } from '../testing/sets.ts';

test('where B50 is far beyond the data, the tables still cover the times observed', () => {
  const analysis = fitted([...failures([1, 70, 120, 150, 200]), survivors(60_000, 4000)]);
  const rows = reliabilityTable(analysis);
  expect([rows[0]!.time, rows.at(-1)!.reliability! < 0.01]).toEqual([1, true]);
  expect(predictionTable(analysis).map(({ horizon }) => horizon)).toEqual([5000, 20_000, 50_000]);
});

test('compared designs share their times, round ages and horizons', () => {
  const designs = [failures([60, 75, 90]), WORN].map((records, i) => ({ label: `${i}`, set: setOf(records) }));
  const peersWith = (raw = {}) => compare(designs, parseSettings(raw), OPTIONS).parts.map(({ analysis }) => analysis);
  const peers = peersWith();
  const [short, long] = peers.map((one) => predictionTable(one, peers).map(({ age, horizon }) => [age, horizon]));
  expect(long).toEqual([...short!, [1200, 2], [1200, 10], [1200, 20]]);
  const tables = comparisonTables(compare(designs, parseSettings({}), OPTIONS).designs);
  const [times, otherTimes] = tables.map(({ reliability }) => reliability.map(({ time }) => time));
  expect(times).toEqual(otherTimes);
  const horizons = peersWith({ age: 10 }).map(({ result }) => result.predictions.map(({ horizon }) => horizon));
  expect(horizons).toEqual([
    [2, 10, 20],
    [2, 10, 20],
  ]);
});
