import { describe, expect, test } from '@jest/globals';
import type { Language } from '@motorlife/messages';
import * as charts from './index.ts';
import { analysed, compared, EXAMPLES, lives, traceOf, type Example } from './testing/analyses.ts';
import { draw } from './testing/drawn.ts';

const chartsOf = ({ analysis }: Example, language: Language): charts.Spec[] =>
  Object.values(charts.CHARTS).flatMap((chart) => chart(analysis, { language }) ?? []);

async function expectClean(spec: charts.Spec): Promise<string> {
  const { svg, complaints } = await draw(spec);
  expect(complaints).toEqual([]);
  expect(svg).not.toMatch(/NaN|Infinity|undefined|null/);
  // JSON writes a number that is not finite as null, and Vega then drops the row without a word.
  expect(JSON.stringify(spec)).not.toMatch(/"[xy]2?":null/);
  return svg;
}

describe('every chart draws with no warning', () => {
  test.each(Object.keys(EXAMPLES).map((name, i) => [name, i % 2 === 0 ? 'en' : 'ko'] as const))(
    '%s, in %s',
    async (name, language) => {
      const specs = chartsOf(EXAMPLES[name]!(), language);
      expect(specs.length).toBeGreaterThanOrEqual(3);
      for (const spec of specs) await expectClean(spec);
    },
  );

  test('a trace, also one with no reading', async () => {
    const trace = traceOf('M1');
    expect(await expectClean(charts.traceChart(trace, undefined, { language: 'en' }))).toContain('Threshold 180');
    await expectClean(charts.traceChart({ ...trace, points: [] }, undefined, { language: 'ko' }));
  });
});

test('names that look like code are drawn as they are', async () => {
  const names = ['__proto__', 'constructor', "a'] + datum.x + ['", 'x.y[0]'];
  const [probability] = chartsOf(compared(names.map((name, i) => [name, lives(5, 2, 1000 * (i + 1))])), 'en');
  const svg = await expectClean(probability!);
  for (const name of names) expect(svg).toContain(`>${name}</text>`);
});

test('a chart is no heavier for a large fleet', () => {
  const records = lives(200_000, 1.5, 5000).map((unit, i) =>
    i % 2 === 0 ? unit : { ...unit, status: 'suspended' as const },
  );
  for (const spec of chartsOf(analysed(records), 'en')) expect(JSON.stringify(spec).length).toBeLessThan(80_000);
});
