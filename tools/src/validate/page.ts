import { isMet, percent, table, type Section } from './section.ts';
import { SHAPES } from './trials.ts';

const PURPOSE =
  'How often the bounds miss and the verdicts err, measured on simulated tests whose true life is known. `npm run validate` writes this page, and `npm run validate -- 1 lognormal Stresses` only the parts so named in `tools/src/validate/main.ts`. The seeds are fixed. The [methods](methods.md) page defines each number, and the unit tests check the estimates against R `survival`.';

const METHOD = `All data here are simulated. Unless a section names another distribution, they are Weibull with β = ${SHAPES.join(', ')}; the figures say nothing of data that follow none of them. Every interval is 90 % two-sided. Up to the section on the lognormal, a cell gives the worst of the three shapes, unless its section says otherwise, and so reads a little high. A test with no estimate is refused by the program and is not counted. The standard error of a share near 5 % is 0.3 points at 4000 tests, 0.7 at 1000 and 1.5 at 200.`;

/** The cells of each row of the first table in some Markdown. */
function rowsIn(markdown: string): string[][] {
  const lines = markdown.split('\n').filter((line) => line.startsWith('|'));
  return lines.slice(2).map((line) =>
    line
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim()),
  );
}

/** The text of docs/validation.md. What an `earlier` text has of other sections and goals is kept in its place. */
export function pageOf(sections: readonly Section[], earlier = ''): string {
  const [head, ...earlierParts] = earlier.trimEnd().split('\n\n## ');
  const goalRows = new Map(rowsIn(head!).map((row) => [row[0]!, row]));
  const parts = new Map(earlierParts.map((part) => [part.slice(0, part.indexOf('\n')), part]));
  for (const { title, text, header, rows, goal } of sections) {
    parts.set(title, [title, text, table(header, rows)].join('\n\n'));
    if (goal === undefined) continue;
    const { claim, side, limit, worst } = goal;
    goalRows.set(claim, [claim, `${side} ${percent(limit)}`, percent(worst), isMet(goal) ? 'yes' : 'no']);
  }
  const summary = table(['At 90 % confidence', 'Goal', 'Worst row', 'Met'], [...goalRows.values()]);
  const opening = ['# Validation', PURPOSE, summary, METHOD].join('\n\n');
  return `${[opening, ...parts.values()].join('\n\n## ')}\n`;
}
