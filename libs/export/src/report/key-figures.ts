import { summaryOf, type JudgedLife, type Result } from '@motorlife/domain';
import { reportLabels } from '@motorlife/messages/labels';
import { figureOf, lifeFigure, linesOf, type Figure } from '../content/figure.ts';
import { parameterFigures } from '../content/parameters.ts';
import type { Voice } from '../content/voice.ts';
import { markup, type Markup } from './markup.ts';

/**
 * The numbers of the printed result's first lines, each over its bounds.
 * @param required the verdicts on the design's requirements, which count before the fit's own
 */
export function keyFigures(result: Result, required: readonly JudgedLife[], voice: Voice): Markup {
  const { words } = voice;
  const { b10, targets } = summaryOf(result);
  const verdicts = required.some(({ percent }) => percent === b10.percent) ? required : targets;
  const tiles: [name: string, figure: Figure][] = [
    [reportLabels[voice.language].life('B10'), lifeFigure(b10, verdicts, voice)],
    ...parameterFigures(result, voice).map(({ name, figure }): [string, Figure] => [name, figure]),
    ['MTTF', figureOf(result.mttf, voice)],
  ];
  if (result.correlation !== null) tiles.push([words.correlation, { value: result.correlation.toFixed(3), range: '' }]);
  const cells = tiles.map(([name, figure]) => {
    const lines = linesOf(figure).map((line) => markup`<small>${line}</small>`);
    return markup`<div><small>${name}</small><b>${figure.value}</b>${lines}</div>`;
  });
  return markup`<div class="figures">${cells}</div>\n`;
}
