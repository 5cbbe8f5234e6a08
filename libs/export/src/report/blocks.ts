import type { Block, Section, Table } from '../content/blocks.ts';
import { markup, type Content, type Markup } from './markup.ts';

/** A section of tables with no more rows than this stays on one page. A list may break between its items. */
const MOST_ROWS_KEPT_TOGETHER = 16;
/** A cell with more letters than this may break inside a word, so that its table stays on the paper. */
const LONG_CELL = 20;

export function tableMarkup({ head, rows, wordColumns }: Table, style = ''): Markup {
  function classOf(cell: string, column: number): Content {
    if (!wordColumns.includes(column)) return markup` class="number"`;
    return cell.length > LONG_CELL && markup` class="long"`;
  }
  const headings = head.map((cell, column) => markup`<th scope="col"${classOf(cell, column)}>${cell}</th>`);
  const body = rows.map(
    (row) => markup`<tr>${row.map((cell, column) => markup`<td${classOf(cell, column)}>${cell}</td>`)}</tr>\n`,
  );
  return markup`<div class="table ${style}"><table><thead><tr>${headings}</tr></thead>\n<tbody>${body}</tbody></table></div>\n`;
}

export function blockMarkup(block: Block): Markup {
  switch (block.kind) {
    case 'table':
      return tableMarkup(block);
    case 'list':
      return markup`<ul>${block.items.map((item) => markup`<li>${item}</li>\n`)}</ul>\n`;
    case 'facts':
      return markup`<dl>${block.facts.map(([name, value]) => markup`<dt>${name}</dt><dd>${value}</dd>\n`)}</dl>\n`;
    default:
      return markup`<p class="${block.kind}">${block.text}</p>\n`;
  }
}

/** Side by side, `across` to a row. A page never breaks inside a row. */
export const inRows = (items: readonly Markup[], across: number): Markup[] =>
  Array.from(
    { length: Math.ceil(items.length / across) },
    (_, row) =>
      markup`<div class="row across-${String(across)}">${items.slice(row * across, (row + 1) * across)}</div>\n`,
  );

export const titled = (title: string | null, content: Content, isShort = false): Markup =>
  markup`<section${isShort && markup` class="short"`}>${title !== null && markup`<h2>${title}</h2>\n`}${content}</section>\n`;

function rowsIn(block: Block): number {
  if (block.kind === 'table') return block.rows.length;
  return block.kind === 'list' ? Infinity : 1;
}

export function sectionMarkup({ title, blocks }: Section): Markup {
  const rows = blocks.reduce((sum, block) => sum + rowsIn(block), 0);
  return titled(title, blocks.map(blockMarkup), rows <= MOST_ROWS_KEPT_TOGETHER);
}
