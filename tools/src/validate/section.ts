/** One part of docs/validation.md. */
export interface Section {
  readonly title: string;
  readonly text: string;
  readonly header: readonly string[];
  readonly rows: readonly (readonly string[])[];
  /** A claim that the section must bear out: the worst share measured, against its limit. */
  readonly goal?: {
    readonly claim: string;
    readonly worst: number;
    readonly limit: number;
    readonly side: 'at most' | 'at least';
  };
}

export const percent = (share: number): string => `${(100 * share).toFixed(1)} %`;

/** A row of a table: its name, and then each share as a percentage. */
export const rowOf = (name: string, shares: readonly number[]): string[] => [name, ...shares.map(percent)];

export const isMet = ({ worst, limit, side }: NonNullable<Section['goal']>): boolean =>
  side === 'at most' ? worst <= limit : worst >= limit;

/** The highest share of each outcome over several runs. */
export const highest = (runs: readonly (readonly number[])[]): number[] =>
  runs[0]!.map((_, i) => Math.max(...runs.map((run) => run[i]!)));

/** A Markdown table, padded as Prettier pads it. */
export function table(header: readonly string[], rows: readonly (readonly string[])[]): string {
  const widths = header.map((title, i) => Math.max(3, title.length, ...rows.map((row) => row[i]!.length)));
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell, i) => cell.padEnd(widths[i]!)).join(' | ')} |`;
  return [header, widths.map((width) => '-'.repeat(width)), ...rows].map(line).join('\n');
}

/** The goal for every default but the conditional bounds. The first share of each row is that of bounds too high. */
export const lowerBoundGoal = (bound: string, rows: readonly (readonly number[])[]): Section['goal'] => ({
  claim: `${bound} is above the truth`,
  worst: highest(rows)[0]!,
  limit: 0.075,
  side: 'at most',
});
