import type { Change } from '@motorlife/evidence';
import type { Language } from '@motorlife/messages';
import { trailSubjectLabels } from '@motorlife/messages/labels';
import type { BatchRead, Scope } from '../../platform/access/scope.ts';
import { lineOf, type EntryRow } from '../audit/entry-row.ts';
import { differencesOf, differenceText } from './differences.ts';
import { MOST_TOLD_ROWS, namesIn, rowsOf, type Names } from './names.ts';
import { sentenceOf } from './sentence.ts';
import { subjectOf } from './subjects.ts';
import { tellingOf, type Telling } from './telling.ts';

const capitalised = (text: string): string =>
  text.replace(/^(the|a|an|motor) /, (word) => word[0]!.toUpperCase() + word.slice(1));

function detailsOf(telling: Telling) {
  return rowsOf(telling.change)
    .slice(0, MOST_TOLD_ROWS)
    .flatMap((row) => {
      const changes = differencesOf(row, telling).map(differenceText);
      return changes.length > 0 ? { subject: capitalised(subjectOf(row, telling)), changes } : [];
    });
}

/** An entry in words. One that was tampered with may hold anything, and must not keep the others from being read. */
export function tell(change: Change | null, names: Names, language: Language) {
  const damaged = { text: trailSubjectLabels[language].damaged, details: [], dataset: undefined, design: undefined };
  if (!change) return damaged;
  try {
    const telling = tellingOf(change, names, language);
    return { text: sentenceOf(telling), details: detailsOf(telling), dataset: telling.dataset, design: telling.design };
  } catch {
    return damaged;
  }
}

const readNames: BatchRead<Change | null, Names> = async (scope, changes) => {
  const names = await namesIn(
    scope.sql,
    changes.filter((change) => change !== null),
  );
  return changes.map(() => names);
};

export async function tellEntry(scope: Scope, row: EntryRow, language: Language) {
  const { change } = lineOf(row);
  return tell(change, await scope.load(readNames, change), language);
}
