import { ROLES } from '@motorlife/domain';
import { inputLabels } from '@motorlife/messages/labels';
import type { DraftProps } from '../../shared/forms/draft.ts';
import { SelectField, TextField } from '../../shared/forms/fields.tsx';
import { Table } from '../../shared/parts/table.tsx';
import { translated } from '../../shared/words/language.ts';
import { commonWords } from '../../shared/words/words.ts';
import { evidenceWords } from '../evidence/words.ts';
import { AbsentRoles } from './absent-roles.tsx';
import { withMeaning, withRole } from './column-choices.ts';
import type { Preview } from './preview-query.ts';
import type { ReadingDraft } from './reading.ts';
import { importWords } from './words.ts';

/** Shows each value of the status column beside its meaning, which can be changed. */
function StatusWords({ preview, draft, onChange }: DraftProps<ReadingDraft> & { preview: Preview }) {
  const labels = new Map(Object.entries(importWords.meanings));
  if (preview.statusWords.length === 0) return null;
  return (
    <section aria-label={importWords.statusTitle}>
      <p className="small muted">{importWords.statusTitle}</p>
      <div className="fields wide">
        {preview.statusWords.map(({ word, meaning }) => {
          const offered = new Set([meaning ?? '', 'failed', meaning === 'removed' ? meaning : 'suspended']);
          const labelOf = (choice: string) =>
            word || choice ? (labels.get(choice) ?? choice) : importWords.fillInFile;
          return (
            <SelectField
              key={word}
              size="xs"
              label={word || importWords.empty}
              aria-label={importWords.meaningOf(word || importWords.empty)}
              disabled={word === ''}
              options={[...offered].map((choice) => [choice, labelOf(choice)] as const)}
              value={meaning ?? ''}
              onChange={(chosen) => onChange(withMeaning(draft, word, chosen === 'failed'))}
            />
          );
        })}
      </div>
    </section>
  );
}

const ROLES_WITHOUT_UNIT = ['status', 'count', 'mode', 'motor'];

interface Props extends DraftProps<ReadingDraft> {
  readonly name: string;
  readonly preview: Preview;
}

/** Shows a file's first rows, under the role and unit with which each column would be read. */
export function Columns({ name, preview, draft, onChange }: Props) {
  const names = new Map(Object.entries(translated(inputLabels).roles));
  const { units } = draft;

  function headOf({ header, role: detectedRole, unit }: Preview['columns'][number]) {
    if (preview.kind === 'EVENTS') return header;
    // While a refusal keeps the server from giving roles, those that were chosen stay in view.
    const role = detectedRole ?? draft.roles.find((choice) => choice.header === header)?.role ?? '';
    const offered = [...new Set<string>(['', ...ROLES, role])];
    return (
      <div className="column-head" data-used={role || undefined}>
        <b>{header}</b>
        <SelectField
          size="xs"
          aria-label={importWords.roleOf(header)}
          options={offered.map((choice) => [choice, names.get(choice) ?? importWords.unused] as const)}
          value={role}
          onChange={(chosen) => onChange({ roles: withRole(draft, preview, header, chosen) })}
        />
        {(units.has(header) || (role && !ROLES_WITHOUT_UNIT.includes(role))) && (
          <TextField
            size="xs"
            aria-label={importWords.unitOf(header)}
            placeholder={unit ?? commonWords.unit}
            value={units.get(header) ?? ''}
            onChange={(text) => onChange({ units: new Map([...units, [header, text]]) })}
          />
        )}
      </div>
    );
  }
  return (
    <>
      <Table
        className="lines top-heads"
        label={importWords.firstRows(name)}
        rows={preview.rows.slice(0, 6)}
        columns={[
          { head: evidenceWords.line, cell: (row) => <span className="muted">{row.line}</span> },
          ...preview.columns.map((column, index) => ({
            head: headOf(column),
            cell: (row: Preview['rows'][number]) => row.cells[index],
          })),
        ]}
      />
      <StatusWords preview={preview} draft={draft} onChange={onChange} />
      {preview.kind !== 'EVENTS' && <AbsentRoles kind={preview.kind} draft={draft} onChange={onChange} />}
    </>
  );
}
