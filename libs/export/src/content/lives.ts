import { bLifeOf, type BLife, type Estimate } from '@motorlife/domain';
import { formatLife } from '@motorlife/messages';
import { targetLabels } from '@motorlife/messages/labels';
import { paragraph, section, table, type Block, type Section, type Table } from './blocks.ts';
import { withUnit } from './numbers.ts';
import type { Voice } from './voice.ts';

export type NamedLife = readonly [name: string, life: Estimate];

/** Lives with their bounds; with an equivalent, once more in its unit. */
export function livesTable(lives: readonly NamedLife[], voice: Voice): Table {
  const { equivalent } = voice.terms;
  const formats = [voice.life];
  if (equivalent) formats.push((life) => withUnit(formatLife(life * equivalent.factor), equivalent.unit));
  const head = ['', ...formats.flatMap(() => voice.head())];
  const rows = lives.map(([name, life]) => [name, ...formats.flatMap((format) => voice.lifeCells(life, format))]);
  return table(head, rows);
}

/** The B-lives of several designs or modes, with those of one percent together. */
export function livesSideBySide(owners: readonly { label: string; lives: readonly BLife[] }[], voice: Voice): Table {
  const percents = owners[0]!.lives.map(({ percent }) => percent);
  const named = percents.flatMap((percent) =>
    owners.map(({ label, lives }): NamedLife => [label, bLifeOf(lives, percent)]),
  );
  const names = percents.flatMap((percent) => owners.map((_, index) => (index === 0 ? `B${percent}` : '')));
  const { head, rows } = livesTable(named, voice);
  const namedRows = rows.map((row, index) => [names[index]!, ...row]);
  return table(['', ...head], namedRows, [0, 1]);
}

/** A table of lives under its confidence. In a result with a verdict, it says that its bounds are not the verdict's. */
export function livesSection(lives: Table, voice: Voice, ...notes: (Block | false)[]): Section {
  const onTargets = voice.isJudged && paragraph(targetLabels[voice.language].otherBounds);
  return section(voice.words.lives(voice.confidence), lives, onTargets, ...notes);
}
