import type { BLife, Estimate } from '@motorlife/domain';
import { formatLife } from '@motorlife/messages';
import { table } from './blocks.ts';
import type { Table } from './blocks.ts';
import { withUnit } from './numbers.ts';
import type { Voice } from './voice.ts';

export type NamedLife = readonly [name: string, life: Estimate];

export const namedLives = (lives: readonly BLife[]): NamedLife[] => lives.map((life) => [`B${life.percent}`, life]);

/** Lives with their bounds; with an equivalent, once more in its unit. */
export function livesTable(lives: readonly NamedLife[], voice: Voice): Table {
  const { equivalent } = voice.terms;
  if (equivalent === undefined) {
    return table(
      ['', ...voice.head()],
      lives.map(([name, life]) => [name, ...voice.cells(life)]),
    );
  }
  const converted = (life: number) => withUnit(formatLife(life * equivalent.factor), equivalent.unit);
  return table(
    ['', ...voice.head(), ...voice.head()],
    lives.map(([name, life]) => [name, ...voice.cells(life), ...voice.cells(life, converted)]),
  );
}

/** The B-lives of several designs or modes, with those of one percent together. */
export function livesSideBySide(owners: readonly (readonly [string, readonly BLife[]])[], voice: Voice): Table {
  const cells = owners[0]![1].flatMap(({ percent }, i) =>
    owners.map(([label, lives], k) => ({ name: k === 0 ? `B${percent}` : '', label, life: lives[i]! })),
  );
  const { head, rows } = livesTable(
    cells.map(({ label, life }) => [label, life]),
    voice,
  );
  return table(
    ['', ...head],
    rows.map((row, i) => [cells[i]!.name, ...row]),
    [0, 1],
  );
}
