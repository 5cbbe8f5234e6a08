import { VisuallyHidden } from '@mantine/core';
import type { ReactNode } from 'react';
import { commonWords } from '../words/words.ts';
import { Boundary } from './boundary.tsx';

export interface Column<Row> {
  readonly head: ReactNode;
  readonly cell: (row: Row) => ReactNode;
  /** `number` aligns the column to the right, and `roomy` hides it on a narrow screen. */
  readonly className?: string;
}

export interface TableProps<Row> {
  readonly label: string;
  readonly rows: readonly Row[];
  /** A column that is false is left out. */
  readonly columns: readonly (Column<Row> | false)[];
  readonly isMarked?: (row: Row) => boolean;
  /** With `stacked`, each row is a block on a narrow screen, in which a cell stands under the name of its column. */
  readonly className?: string;
}

/** The last column, which holds each row's button or menu. */
export const actionsColumn = <Row,>(cell: Column<Row>['cell']): Column<Row> => ({
  head: <VisuallyHidden>{commonWords.actions}</VisuallyHidden>,
  cell,
  className: 'actions',
});

/** An id keeps a row's open menu or fold with it when a refresh moves the row. */
export const keyOf = (row: unknown, index: number) =>
  typeof row === 'object' && row !== null && 'id' in row ? String(row.id) : index;

export function Table<Row>({ label, rows, columns, isMarked, className = '' }: TableProps<Row>) {
  const shown = columns.filter((column) => column !== false);
  return (
    <div className="scroller" role="group" aria-label={label} tabIndex={0}>
      <table className={`table ${className}`}>
        <thead>
          <tr>
            {shown.map(({ head, className }, index) =>
              head === '' ? (
                <td key={index} />
              ) : (
                <th key={index} scope="col" className={className}>
                  {head}
                </th>
              ),
            )}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, rowIndex) => (
            <tr key={keyOf(row, rowIndex)} data-marked={isMarked?.(row) || undefined}>
              {shown.map(({ head, cell, className }, index) => (
                <td key={index} className={className} data-head={typeof head === 'string' ? head : undefined}>
                  <Boundary>{() => cell(row)}</Boundary>
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
