import type { Block, Section, Table } from '../content/blocks.ts';
import { printable, widthOf, wrap } from './terminal.ts';

const COLUMNS = 100;
const GAP = '  ';

const spaces = (count: number): string => ' '.repeat(Math.max(0, count));

/** `lead` stands before the first line, and the others hang under the text. */
function hanging(lead: string, text: string): string[] {
  const width = widthOf(lead);
  return wrap(printable(text), COLUMNS - width).map((line, i) => (i === 0 ? lead : spaces(width)) + line);
}

function tableLines({ head, rows, wordColumns }: Table, indent: string): string[] {
  const cells = [head, ...rows].map((row) => row.map(printable));
  const widths = head.map((_, column) => cells.reduce((most, row) => Math.max(most, widthOf(row[column] ?? '')), 0));
  const aligned = (cell: string, column: number): string => {
    const padding = spaces(widths[column]! - widthOf(cell));
    return wordColumns.includes(column) ? cell + padding : padding + cell;
  };
  return cells.map((row) => indent + row.map(aligned).join(GAP));
}

function blockLines(block: Block, indent: string): string[] {
  switch (block.kind) {
    case 'table':
      return tableLines(block, indent);
    case 'list':
      return block.items.flatMap((item) => hanging(`${indent}- `, item));
    case 'facts': {
      const width = Math.max(...block.facts.map(([name]) => widthOf(name)));
      return block.facts.flatMap(([name, value]) =>
        hanging(indent + name + spaces(width - widthOf(name)) + GAP, value),
      );
    }
    default:
      return hanging(indent, block.text);
  }
}

function sectionLines({ title, blocks }: Section): string[] {
  const indent = title === null ? '' : GAP;
  const lines = blocks.flatMap((block, i) =>
    blockLines(block, block.kind === 'facts' && blocks[i - 1]?.kind === 'paragraph' ? indent + GAP : indent),
  );
  return title === null ? lines : [...hanging('', title), ...lines];
}

/** The first lines as they are, then the sections within 100 columns. It ends with a line break. */
export function layOut(headline: readonly string[], sections: readonly Section[]): string {
  return [headline.map(printable), ...sections.map(sectionLines)]
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.map((line) => `${line.replaceAll('\u00a0', ' ').trimEnd()}\n`).join(''))
    .join('\n');
}
