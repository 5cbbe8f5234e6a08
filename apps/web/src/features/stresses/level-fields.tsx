import { readLevel, readSwing } from '@motorlife/domain';
import { SelectField, TextField } from '../../shared/forms/fields.tsx';
import { unitProps } from '../../shared/forms/number-field.tsx';
import { readNumber } from '../../shared/forms/numbers.ts';
import { commonWords } from '../../shared/words/words.ts';
import { columnNamed, type StressColumn } from './columns.ts';
import { isFor, levelOf, type LevelDraft, type NeededLevel } from './level-draft.ts';
import { stressWords } from './words.ts';

interface LevelProps {
  readonly needed: NeededLevel;
  readonly column: StressColumn | undefined;
  readonly required: boolean;
  readonly value: string;
  readonly onChange: (level: string) => void;
}

function LevelField({ needed: { column: label, takes }, column, ...field }: LevelProps) {
  const text = field.value.trim();
  if (takes === 'names') {
    const names = new Set([...(column?.levels ?? []), ...(text ? [field.value] : [])]);
    if (!column?.levels.length) return <TextField label={label} {...field} />;
    const options = [...names].map((name) => [name, name] as const);
    return <SelectField label={label} options={[['', commonWords.choose], ...options]} {...field} />;
  }
  const unit = column?.unit ?? undefined;
  if (takes === 'swings') {
    const problem = text !== '' && readSwing(text) === undefined && stressWords.notSwing;
    return (
      <TextField label={label} description={stressWords.swingNote} problem={problem} {...unitProps(unit)} {...field} />
    );
  }
  const isNumber = !Number.isNaN(readNumber(text));
  const hasOwnUnit = Boolean(readLevel(text)?.unit);
  const problem = !isNumber && !hasOwnUnit && stressWords.notLevel;
  return <TextField label={label} problem={problem} {...unitProps(hasOwnUnit ? undefined : unit)} {...field} />;
}

interface Props {
  readonly needed: readonly NeededLevel[];
  readonly columns: readonly StressColumn[];
  readonly required?: boolean;
  readonly levels: readonly LevelDraft[];
  readonly onChange: (levels: LevelDraft[]) => void;
}

/** A field for the steady level of each needed column, with that column's unit, for a `.fields` grid. */
export function LevelFields({ needed, columns, required = true, levels, onChange }: Props) {
  return needed.map(({ column, takes }) => (
    <LevelField
      key={`${column} ${takes}`}
      needed={{ column, takes }}
      column={columnNamed(columns, column)}
      required={required}
      value={levelOf(levels, { column, takes })}
      onChange={(level) =>
        onChange([
          ...levels.filter((other) => !isFor(other, { column, takes })),
          { column, level, isSwing: takes === 'swings' },
        ])
      }
    />
  ));
}
