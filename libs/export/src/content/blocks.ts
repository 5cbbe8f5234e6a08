/** What a result says, free of any layout, so that the terminal and the report cannot disagree. All of it is plain text. */
export type Block =
  | { readonly kind: 'paragraph' | 'answer' | 'caution'; readonly text: string }
  | { readonly kind: 'list'; readonly items: readonly string[] }
  | { readonly kind: 'facts'; readonly facts: readonly Fact[] }
  | Table;

export type Fact = readonly [name: string, value: string];

export interface Table {
  readonly kind: 'table';
  readonly head: readonly string[];
  readonly rows: readonly (readonly string[])[];
  /** The indices of the columns that hold words. The others hold numbers. */
  readonly wordColumns: readonly number[];
}

export interface Section {
  readonly title: string | null;
  readonly blocks: readonly Block[];
  /** Every layout keeps a verdict apart from the tables, whose other bounds could seem to contradict it. */
  readonly isVerdict?: true;
  /** The command's text, which must stay short, leaves it to the report and the client. */
  readonly isDetail?: true;
}

const joined = (sentences: readonly string[]): string => sentences.filter(Boolean).join(' ');

export const paragraph = (...sentences: string[]): Block => ({ kind: 'paragraph', text: joined(sentences) });
export const answer = (...sentences: string[]): Block => ({ kind: 'answer', text: joined(sentences) });
export const caution = (text: string): Block => ({ kind: 'caution', text });
export const list = (items: readonly string[]): Block => ({ kind: 'list', items });
export const facts = (pairs: readonly Fact[]): Block => ({ kind: 'facts', facts: pairs });
export const table = (head: Table['head'], rows: Table['rows'], wordColumns: readonly number[] = [0]): Table => ({
  kind: 'table',
  head,
  rows,
  wordColumns,
});
/** The table without the columns in which no row says anything. `blanks` are the cells that say nothing. */
export function withoutBlankColumns({ head, rows, wordColumns }: Table, blanks: readonly string[]): Table {
  const kept = [...head.keys()].filter((column) => rows.some((row) => !blanks.includes(row[column]!)));
  const cellsOf = (row: readonly string[]) => kept.map((column) => row[column]!);
  const keptWordColumns = [...kept.keys()].filter((index) => wordColumns.includes(kept[index]!));
  return table(cellsOf(head), rows.map(cellsOf), keptWordColumns);
}

/** A block that is false is left out. */
export const section = (title: string | null, ...blocks: (Block | false)[]): Section => ({
  title,
  blocks: blocks.filter((block) => block !== false),
});

/** The sections of one design or mode among several. */
export const titledFor = (label: string, sections: readonly Section[]): Section[] =>
  sections.map((part) => ({ ...part, title: part.title === null ? label : `${label}: ${part.title}` }));
