import { bLifeOf, type BLife, type Distribution, type Estimate } from '@motorlife/domain';
import { formatLife } from '@motorlife/messages';
import { carriageLabels, targetLabels } from '@motorlife/messages/labels';
import { paragraph, section, table, withoutBlankColumns, type Block, type Section, type Table } from './blocks.ts';
import { NOTHING, withUnit } from './numbers.ts';
import type { Voice } from './voice.ts';

/** A life, with the distribution that it comes from where that is not the voice's. */
export type NamedLife = readonly [name: string, life: Estimate, distribution?: Distribution | undefined];

/** Lives with their bounds; with an equivalent, once more in its unit. With no failure, only the lower bounds remain. */
export function livesTable(lives: readonly NamedLife[], voice: Voice): Table {
  const { equivalent } = voice.terms;
  const formats = [voice.life];
  if (equivalent) formats.push((life) => withUnit(formatLife(life * equivalent.factor), equivalent.unit));
  const head = ['', ...formats.flatMap(() => voice.head())];
  const rows = lives.map(([name, life, distribution]) => {
    const { lifeCells } = distribution ? voice.with({ distribution }) : voice;
    return [name, ...formats.flatMap((format) => lifeCells(life, format))];
  });
  const hasOnlyBounds = lives.every(([, { estimate, lower }]) => estimate === null && lower !== null);
  return hasOnlyBounds
    ? withoutBlankColumns(table(head, rows), [NOTHING, voice.words.undetermined])
    : table(head, rows);
}

interface Owner {
  readonly label: string;
  readonly lives: readonly BLife[];
  readonly distribution?: Distribution | undefined;
}

/** The B-lives of several designs or modes, with those of one percent together. */
export function livesSideBySide(owners: readonly Owner[], voice: Voice): Table {
  const percents = owners[0]!.lives.map(({ percent }) => percent);
  const named = percents.flatMap((percent) =>
    owners.map(({ label, lives, distribution }): NamedLife => [label, bLifeOf(lives, percent), distribution]),
  );
  const names = percents.flatMap((percent) => owners.map((_, index) => (index === 0 ? `B${percent}` : '')));
  const { head, rows } = livesTable(named, voice);
  const namedRows = rows.map((row, index) => [names[index]!, ...row]);
  return table(['', ...head], namedRows, [0, 1]);
}

/** A table of lives under its confidence. In a result with a verdict, it says that its bounds are not the verdict's. */
export function livesSection(lives: Table, voice: Voice, ...notes: (Block | false)[]): Section {
  const onTargets = voice.isJudged && paragraph(targetLabels[voice.language].otherBounds);
  const words = voice.mission ? carriageLabels[voice.language] : voice.words;
  return section(words.lives(voice.confidence), lives, onTargets, ...notes);
}
