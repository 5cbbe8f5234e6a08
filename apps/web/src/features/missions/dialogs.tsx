import { navigate } from 'wouter/use-browser-location';
import { mutate } from '../../shared/api/request.ts';
import { upload } from '../../shared/api/upload.ts';
import { useEdit } from '../../shared/forms/edit.ts';
import { LongTextField, ReasonField, TextField } from '../../shared/forms/fields.tsx';
import { FileField } from '../../shared/forms/file-field.tsx';
import { FormDialog } from '../../shared/forms/form-dialog.tsx';
import type { FormValues } from '../../shared/forms/form.tsx';
import { commonWords } from '../../shared/words/words.ts';
import { CreateMission, ReviseMission, UpdateMission } from './mutations.ts';
import { missionWords } from './words.ts';

const fileOf = (values: FormValues) => values.data.get('file') as File;

const NoteField = ({ note }: { note?: string | null }) => (
  <LongTextField
    name="note"
    label={missionWords.note}
    description={missionWords.noteNote}
    defaultValue={note ?? ''}
    rows={2}
  />
);

export function NewMissionDialog() {
  async function send(values: FormValues) {
    const file = fileOf(values);
    const name = values.optional('name') ?? file.name;
    const input = { name, fileId: await upload(file, file.name), note: values.optional('note') };
    const { mission } = await mutate(CreateMission, { input });
    navigate(`/missions/${mission!.id}`);
  }
  return (
    <FormDialog title={missionWords.create} send={send}>
      <FileField answersFor="fileId" description={missionWords.fileNote} />
      <TextField name="name" label={commonWords.name} description={missionWords.nameNote} />
      <NoteField />
    </FormDialog>
  );
}

interface Props {
  readonly mission: {
    readonly id: string;
    readonly name: string;
    readonly note: string | null;
    readonly revision: number;
    readonly designs: readonly object[];
  };
}

export function ReviseDialog({ mission }: Props) {
  const edit = useEdit(mission);
  async function send(values: FormValues) {
    const file = fileOf(values);
    const fileId = await upload(file, file.name);
    return edit(
      ({ revision }) => [[missionWords.revision, String(revision)]],
      ({ id, revision }) =>
        mutate(ReviseMission, { id, fileId, reason: values.text('reason'), expected: { revision } }),
    );
  }
  const title = `${missionWords.revise}: ${mission.name}`;
  return (
    <FormDialog title={title} note={missionWords.reviseNote(mission.designs.length)} send={send}>
      <FileField answersFor="fileId" />
      <ReasonField />
    </FormDialog>
  );
}

export function NoteDialog({ mission }: Props) {
  const edit = useEdit(mission);
  const send = (values: FormValues) =>
    edit(
      ({ note }) => [[missionWords.note, note]],
      ({ id, note }) => mutate(UpdateMission, { id, note: values.text('note'), expected: { note } }),
    );
  return (
    <FormDialog title={missionWords.editNote} send={send}>
      <NoteField note={mission.note} />
    </FormDialog>
  );
}
