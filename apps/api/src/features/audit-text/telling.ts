import type { Change } from '@motorlife/evidence';
import type { Language } from '@motorlife/messages';
import { trailSubjectLabels } from '@motorlife/messages/labels';
import { fieldsOf, originOf, rowsOf, type Names } from './names.ts';

/** All that the wording of one entry depends on. */
export function tellingOf(change: Change, names: Names, language: Language) {
  const words = trailSubjectLabels[language];
  const idOf = (type: 'dataset' | 'design' | 'fit') =>
    rowsOf(change)
      .map((row) => (row.type === type ? row.id : fieldsOf(row)[`${type}Id`]))
      .find((id) => typeof id === 'string');
  const origin = originOf(change);
  const dataset = names.datasets.get(origin?.split('.')[0] ?? idOf('dataset') ?? '');
  return {
    change,
    names,
    language,
    words,
    dataset: dataset?.name,
    design: names.designs.get(dataset?.designId ?? idOf('design') ?? '')?.name,
    timeUnit: dataset?.timeUnit ?? 'h',
    fit: names.fits.get(idOf('fit') ?? ''),
    /** The file that its records or events were read from. */
    file: names.imports.get(origin ?? '')?.name,
    nameOf: (kind: 'datasets' | 'designs' | 'users' | 'motors' | 'attachments', id: unknown): string =>
      names[kind].get(String(id))?.name ?? words.unknown,
  };
}

export type Telling = ReturnType<typeof tellingOf>;
