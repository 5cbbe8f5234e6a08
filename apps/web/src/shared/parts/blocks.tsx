import type { Block, Section } from '@motorlife/export/content';
import { Card } from './card.tsx';
import { Facts } from './facts.tsx';
import { MessageList, MessageNotice } from './notice.tsx';
import { Table } from './table.tsx';

/** A table with more columns than this, or more letters in a row, takes the whole width. */
const MAX_COLUMNS_IN_HALF_WIDTH = 5;
const MAX_LETTERS_IN_HALF_WIDTH = 56;

function isWideTable(block: Block): boolean {
  if (block.kind !== 'table') return false;
  const hasLongRow = block.rows.some((row) => row.join('').length > MAX_LETTERS_IN_HALF_WIDTH);
  return hasLongRow || block.head.length > MAX_COLUMNS_IN_HALF_WIDTH;
}

function BlockView({ block, label }: { block: Block; label: string }) {
  switch (block.kind) {
    case 'answer':
      return <p className="answer">{block.text}</p>;
    case 'caution':
      return <MessageNotice tone="warn" text={block.text} />;
    case 'paragraph':
      return <p className="muted">{block.text}</p>;
    case 'list':
      return <MessageList texts={block.items} />;
    case 'facts':
      return <Facts facts={block.facts} />;
    case 'table': {
      const columns = block.head.map((head, index) => ({
        head,
        cell: (row: readonly string[]) => row[index],
        className: block.wordColumns.includes(index) ? '' : 'number',
      }));
      return <Table label={label} rows={block.rows} columns={columns} />;
    }
  }
}

/** Renders the report's own sentences and tables, so that the screen and the report cannot disagree. */
export const Blocks = ({ blocks, label = '' }: { blocks: readonly Block[]; label?: string }) =>
  blocks.map((block, index) => <BlockView key={index} block={block} label={label} />);

export function SectionCard({ section: { title, blocks } }: { section: Section }) {
  const isWide = blocks.some(isWideTable);
  return (
    <Card title={title ?? undefined} className={isWide ? 'wide' : ''}>
      <Blocks blocks={blocks} label={title ?? ''} />
    </Card>
  );
}
