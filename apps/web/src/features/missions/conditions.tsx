import { formatGiven } from '@motorlife/export/content';
import { graphql, type ResultOf } from '../../shared/api/graphql.ts';
import { Card } from '../../shared/parts/card.tsx';
import { Table } from '../../shared/parts/table.tsx';
import { DASH } from '../../shared/words/formats.ts';
import { OutlineFields, outlineText, type Outline } from './missions.ts';
import { missionWords } from './words.ts';

export const OutlineWithConditions = graphql(
  `
    fragment OutlineWithConditions on MissionOutline {
      ...OutlineFields
      conditions {
        share
        levels
      }
    }
  `,
  [OutlineFields],
);

type Shown = ResultOf<typeof OutlineWithConditions>;

/** With the unit in which it was read, so that a wrong one is seen. */
const headOf = ({ name, unit }: Outline['columns'][number]): string =>
  unit === null || name.includes(unit) ? name : `${name} [${unit}]`;

function levelText({ levels }: Shown['conditions'][number], column: number): string {
  const level = (levels as readonly (number | string | null)[])[column] ?? DASH;
  return typeof level === 'number' ? formatGiven(level) : level;
}

const shareText = (share: number): string =>
  share.toLocaleString('en', { style: 'percent', maximumSignificantDigits: 3 });

/** A mission's conditions as they were read. */
export function Conditions({ outline }: { outline: Shown }) {
  const { kind, columns, conditions, conditionCount } = outline;
  return (
    <Card title={missionWords.conditions} note={outlineText(outline)}>
      {kind === 'LOG' ? (
        <p>{missionWords.logNote(columns.map(headOf).join(', '))}</p>
      ) : (
        <Table
          label={missionWords.conditions}
          rows={conditions}
          columns={[
            ...columns.map((column, index) => ({
              head: headOf(column),
              cell: (row: Shown['conditions'][number]) => levelText(row, index),
              className: column.isNumeric ? 'number' : undefined,
            })),
            { head: missionWords.share, cell: ({ share }) => shareText(share), className: 'number' },
          ]}
        />
      )}
      {conditions.length < conditionCount && (
        <p className="small muted">{missionWords.firstOf(conditions.length, conditionCount)}</p>
      )}
    </Card>
  );
}
