import { bLifeOf, type Estimate, type Result } from '@motorlife/domain';
import { formatLife } from '@motorlife/messages';
import { reportLabels } from '@motorlife/messages/labels';
import { formatShape, NOTHING } from '../content/numbers.ts';
import type { Voice } from '../content/voice.ts';
import { markup, type Markup } from './markup.ts';

/** The numbers of the printed result's first lines, each over its bounds. */
export function keyFigures(result: Result, voice: Voice): Markup {
  const { words } = voice;
  const range = ({ lower, upper }: Estimate, format: (value: number) => string): string => {
    if (lower !== null && upper !== null) return `${format(lower)} – ${format(upper)}`;
    if (lower !== null) return `≥ ${format(lower)}`;
    return upper === null ? words.unbounded : `≤ ${format(upper)}`;
  };
  const life = (name: string, value: Estimate): string[] => {
    if (value.estimate !== null) return [name, voice.life(value.estimate), range(value, formatLife)];
    if (value.lower === null) return [name, NOTHING, words.noEstimate];
    return [name, `≥\u00a0${voice.life(value.lower)}`, words.sides.lower(voice.loneLevel)];
  };
  const isAssumed = result.provenance.settings.shape !== undefined;
  const tiles = [
    life(reportLabels[voice.language].life('B10'), bLifeOf(result.b_lives, 10)),
    [words.shape, formatShape(result.shape.estimate!), isAssumed ? words.assumed : range(result.shape, formatShape)],
    life(words.scale, result.scale),
    life('MTTF', result.mttf),
    [words.correlation, result.correlation?.toFixed(3) ?? NOTHING, ''],
  ];
  const cells = tiles.map(
    ([name, value, bounds]) => markup`<div><small>${name}</small><b>${value}</b><small>${bounds}</small></div>`,
  );
  return markup`<div class="figures">${cells}</div>\n`;
}
