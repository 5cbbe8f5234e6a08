import { Checkbox } from '@mantine/core';
import { CONTROLS } from '@motorlife/messages';
import { inputLabels } from '@motorlife/messages/labels';
import type { DraftProps } from '../../shared/forms/draft.ts';
import { currentLanguage, translated } from '../../shared/words/language.ts';
import { withAbsentRoles } from './column-choices.ts';
import type { Preview } from './preview-query.ts';
import type { ReadingDraft } from './reading.ts';
import { importWords } from './words.ts';

/** The roles for which a column can be taken by mistake, or be missed. */
const OF_LOGS = ['status', 'motor'];
const OF_TABLES = ['status', 'count', 'start', 'entry', 'motor', 'temperature'];

/** Lets the user say that no column has a role, as when a table has no status because all its rows failed. */
export function AbsentRoles({ kind, draft, onChange }: DraftProps<ReadingDraft> & Pick<Preview, 'kind'>) {
  const names = new Map(Object.entries(translated(inputLabels).roles));
  const absent = draft.roles.filter(({ header }) => header === '').map(({ role }) => role);
  const offered = new Set([...(kind === 'LOG' ? OF_LOGS : OF_TABLES), ...absent]);
  return (
    <Checkbox.Group
      label={CONTROLS.no_column[currentLanguage()]}
      description={kind !== 'LOG' && importWords.noStatusNote}
      value={absent}
      onChange={(roles) => onChange({ roles: withAbsentRoles(draft, roles) })}
    >
      <div className="row" style={{ marginBlock: 6, columnGap: 16 }}>
        {[...offered].map((role) => (
          <Checkbox key={role} size="xs" value={role} label={names.get(role)} />
        ))}
      </div>
    </Checkbox.Group>
  );
}
