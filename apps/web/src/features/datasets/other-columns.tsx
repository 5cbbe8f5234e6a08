import { graphql, type Input } from '../../shared/api/graphql.ts';
import { useGraphQuery } from '../../shared/api/queries.ts';
import { TextField } from '../../shared/forms/fields.tsx';
import { datasetWords } from './words.ts';

type Attribute = Input<'AttributeInput'>;

/** What the user has typed, by the column's name. */
export type TypedCells = ReadonlyMap<string, string>;

/** More columns than this would push the dialog's buttons off the screen, so they start folded. */
const MAX_OPEN_COLUMNS = 4;

const FirstAttributes = graphql(`
  query FirstAttributes($id: ID!) {
    dataset(id: $id) {
      failureRecords(first: 50) {
        nodes {
          attributes {
            name
          }
        }
      }
    }
  }
`);

/** A record's attributes with what was typed over them. Undefined if that changes none. */
export function withTypedCells(stored: readonly Attribute[], typed: TypedCells): Attribute[] | undefined {
  const cells = new Map(stored.map(({ name, value }) => [name, value]));
  const changes = [...typed].filter(([name, text]) => text.trim() !== (cells.get(name) ?? ''));
  if (changes.length === 0) return undefined;
  for (const [name, text] of changes) cells.set(name, text.trim());
  return [...cells].flatMap(([name, value]) => (value === '' ? [] : { name, value }));
}

interface Props {
  readonly datasetId: string;
  readonly stored: readonly Attribute[];
  readonly typed: TypedCells;
  readonly onChange: (typed: TypedCells) => void;
}

/** The columns of a dataset's tables that have no role. A fit that takes one as a stress needs it of every record. */
export function OtherColumns({ datasetId, stored, typed, onChange }: Props) {
  const records = useGraphQuery(FirstAttributes, { id: datasetId }).data?.dataset?.failureRecords.nodes ?? [];
  const attributes = [...stored, ...records.flatMap((record) => record.attributes)];
  const names = [...new Set(attributes.map(({ name }) => name))];
  if (names.length === 0) return null;
  return (
    <details open={names.length <= MAX_OPEN_COLUMNS}>
      <summary>{datasetWords.otherColumns}</summary>
      <div className="stack tight">
        <p className="small muted">{datasetWords.otherColumnsNote}</p>
        <div className="fields">
          {names.map((name) => (
            <TextField
              key={name}
              label={name}
              value={typed.get(name) ?? stored.find((cell) => cell.name === name)?.value ?? ''}
              onChange={(text) => onChange(new Map(typed).set(name, text))}
            />
          ))}
        </div>
      </div>
    </details>
  );
}
