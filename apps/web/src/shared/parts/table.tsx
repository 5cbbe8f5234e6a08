import { VisuallyHidden } from '@mantine/core';
import type { ReactNode } from 'react';
import { currentLanguage } from '../words/language.ts';
import { commonWords } from '../words/words.ts';

export interface Column<Row> {
  readonly head: ReactNode;
  readonly cell: (row: Row) => ReactNode;
  /** `number` is set right; `roomy` is left out on a narrow screen. */
  readonly className?: string;
}

interface Props<Row> {
  readonly label: string;
  readonly rows: readonly Row[];
  /** One that is false is left out. */
  readonly columns: readonly (Column<Row> | false)[];
  readonly isMarked?: (row: Row) => boolean;
  readonly className?: string;
}

/** The last column, of a button or a menu. */
export const actionsColumn = <Row,>(cell: Column<Row>['cell']): Column<Row> => ({
  head: <VisuallyHidden>{commonWords[currentLanguage()].actions}</VisuallyHidden>,
  cell,
  className: 'actions',
});

const keyOf = (row: unknown, index: number) =>
  typeof row === 'object' && row !== null && 'id' in row ? String(row.id) : index;

export function Table<Row>({ label, rows, columns, isMarked, className = '' }: Props<Row>) {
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
          {rows.map((row, at) => (
            <tr key={keyOf(row, at)} data-marked={isMarked?.(row) || undefined}>
              {shown.map(({ cell, className }, index) => (
                <td key={index} className={className}>
                  {cell(row)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
