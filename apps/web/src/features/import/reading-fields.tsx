import { Checkbox } from '@mantine/core';
import { READING_SETTINGS } from '@motorlife/domain';
import { bindDraft, type DraftProps } from '../../shared/forms/draft.ts';
import { Fold, SelectField } from '../../shared/forms/fields.tsx';
import { SmallButton } from '../../shared/parts/buttons.tsx';
import { MessageNotice } from '../../shared/parts/notice.tsx';
import { SettingField } from '../../shared/settings/fields.tsx';
import { settingsExcept } from '../../shared/settings/texts.ts';
import { currentLanguage } from '../../shared/words/language.ts';
import { choiceOptions, settingName } from '../../shared/words/setting-names.ts';
import { commonWords } from '../../shared/words/words.ts';
import type { FileReading, Preview } from './preview-query.ts';
import { EVENT_SETTINGS, READING_TEXT_SETTINGS, type ReadingDraft } from './reading.ts';
import { importWords } from './words.ts';

const { motor_pattern, motor, restarts, where } = READING_SETTINGS;

/** The settings in the fold, of which four come first. A new setting of reading joins them. */
const FOLDED_SETTINGS = {
  ...{ motor_pattern, motor, restarts, where },
  ...settingsExcept(READING_TEXT_SETTINGS, ['kind', 'time_unit']),
};

/** The fields for what the files do not say of themselves. What was detected shows as a placeholder. */
export function ReadingFields({
  draft,
  onChange,
  preview,
}: DraftProps<ReadingDraft> & { preview: Preview | null | undefined }) {
  const areEvents = draft.kind === 'events';
  const kindNote = areEvents ? importWords.eventHours : READING_SETTINGS.kind.note?.[currentLanguage()];
  const folded = areEvents ? EVENT_SETTINGS : (Object.keys(FOLDED_SETTINGS) as (keyof typeof FOLDED_SETTINGS)[]);
  const field = bindDraft(draft, onChange);
  const detected: Partial<Record<string, string | null>> = { sheet: preview?.sheet, encoding: preview?.encoding };
  function fieldOf(key: keyof typeof READING_TEXT_SETTINGS) {
    const setting = READING_SETTINGS[key];
    const placeholder = setting.section === 'format' ? (detected[key] ?? commonWords.automatic) : undefined;
    return <SettingField key={key} of={setting} placeholder={placeholder} {...field(key)} />;
  }
  // The server also imports lab events, which the command line takes as a setting of their own.
  const kinds = [
    ['', commonWords.automatic],
    ...choiceOptions(READING_SETTINGS.kind),
    ['events', importWords.kinds.EVENTS],
  ] as const;
  return (
    <>
      {!areEvents && draft.roles.length + draft.units.size > 0 && (
        <div className="row">
          <SmallButton onClick={() => onChange({ roles: [], units: new Map() })}>
            {importWords.resetColumns}
          </SmallButton>
          <span className="small muted">{importWords.sensorsNote}</span>
        </div>
      )}
      <div className="fields wide">
        <SelectField label={settingName('kind')} description={kindNote} options={kinds} {...field('kind')} />
        {!areEvents && fieldOf('time_unit')}
      </div>
      <Fold title={importWords.more} isInUse={false}>
        <div className="fields wide">{folded.map(fieldOf)}</div>
      </Fold>
    </>
  );
}

/** Says which settings a file takes from the dataset's earlier files and which differ, and offers to do without them. */
export function Recalled({ notes, draft, onChange }: DraftProps<ReadingDraft> & Pick<FileReading, 'notes'>) {
  const isRecalled = notes.some(({ code }) => code === 'import_read_as_before');
  return (
    <>
      {notes.map(({ code, message }) => (
        <MessageNotice key={code} tone={code === 'import_read_as_before' ? 'plain' : 'warn'} text={message} />
      ))}
      {(isRecalled || draft.isReadAnew) && (
        <Checkbox
          label={commonWords.readAnew}
          checked={draft.isReadAnew}
          onChange={({ target }) => onChange({ isReadAnew: target.checked })}
        />
      )}
    </>
  );
}
