import { useState } from 'react';
import { Refusal } from '../api/request.ts';
import { DASH } from '../words/formats.ts';
import { commonWords } from '../words/words.ts';

/** A row's values as its dialog labels and writes them. */
export type FactsOf<Row> = (row: Row) => readonly (readonly [label: string, text: string | null | undefined])[];

const OVERTAKEN = ['changed_meanwhile', 'revision_outdated'];

/**
 * Sends the edit of a row, which must tell the server what the user has seen of it: at first, what the dialog was opened
 * on, and never a refreshed row. If a colleague was first, the error shows their values. From then on those count as
 * seen, so the user may send the edit again. `send` must compare the form with `seen`: a value that the user has put
 * back as it was at first is then a change.
 */
export function editOf<Row extends object>(opened: Row) {
  let seen = opened;
  return async <Result>(factsOf: FactsOf<Row>, send: (seen: Row) => Promise<Result>): Promise<Result> => {
    try {
      return await send(seen);
    } catch (error) {
      if (!(error instanceof Refusal && OVERTAKEN.includes(error.code))) throw error;
      const linesOf = (row: Row) => factsOf(row).map(([label, text]) => `${label}: ${text || DASH}`);
      const earlierLines = linesOf(seen);
      seen = { ...seen, ...(error.params!.current as Partial<Row>) };
      const lines = linesOf(seen);
      const newLines = lines.filter((line) => !earlierLines.includes(line));
      const values = (newLines.length > 0 ? newLines : lines).join('; ');
      throw new Refusal({ code: error.code, message: commonWords.overtaken(values) });
    }
  };
}

/** `editOf` for a dialog that is a component, and so is rendered more than once. */
export const useEdit = <Row extends object>(opened: Row) => useState(() => editOf(opened))[0];

/** The values that a change replaces. An edit that expects only these passes a colleague's edit of other fields. */
export const replacedBy = (change: object, seen: object): object =>
  Object.fromEntries(Object.entries(seen).filter(([key]) => key in change));
