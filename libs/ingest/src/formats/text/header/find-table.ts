import { InputError } from '@motorlife/messages';
import { namesTime, parseHeading } from '../../../headings/heading.ts';
import { orRefusal } from '../../../reader/format.ts';
import type { FormatOptions } from '../../../reader/format.ts';
import { firstBytes } from '../../../reader/source.ts';
import type { Layout, Row } from '../../../rows/layout.ts';
import { HEAD_BYTES } from '../../../rows/limits.ts';
import type { Text } from '../bytes/text.ts';
import { spacedReadings } from '../csv/spaces.ts';
import { detectLayout } from './detect-layout.ts';
import type { TextLayout } from './detect-layout.ts';
import { namesSensor } from './find-header.ts';

interface Reading {
  readonly text: Text;
  readonly layout: TextLayout;
}

/** Spaces cannot show an empty cell, so only a table with none is read. In any other, cells may have slipped. */
function isFull({ names, sample, recognised }: Layout): boolean {
  const isWhole = ({ cells }: Row, row: number): boolean =>
    cells.length === names.length || (row > 0 && row === sample.length - 1 && cells.length < names.length);
  // A sentence with a number in it is no table.
  return names.length > 1 && sample.length > (recognised ? 0 : 2) && sample.every(isWhole);
}

const isList = ({ names, isListOfValues, sample }: TextLayout): boolean =>
  names.length === 1 && isListOfValues && sample.length > 0;

function mayBeSpaced(plain: Reading | InputError): boolean {
  if (plain instanceof InputError) return ['no_table', 'no_data', 'not_events'].includes(plain.detail.code);
  const { names, recognised, delimiter, sample } = plain.layout;
  if (names.length > 1) return !recognised && delimiter === ',';
  return !isList(plain.layout) || sample.some(({ cells }) => /\d \d/.test(cells[0]!));
}

function isBetter(spaced: Layout, plain: Reading | InputError): boolean {
  if (plain instanceof InputError) return true;
  const [first, ...others] = spaced.names.map((name) => parseHeading(name));
  const isLog = namesTime(first!) && others.some(namesSensor);
  // `1 234` is one number under `life hours`, and two under `hours winding`.
  return isLog || (spaced.recognised && !isList(plain.layout));
}

/** Finds the table in a text. Spaces are tried as its delimiter only where no other gives a table. */
export async function findTable(file: string, original: Text, options: FormatOptions): Promise<Reading | InputError> {
  const isSheet = original.sheet !== null;
  const read = (text: Text, delimiter: string | undefined) =>
    orRefusal(async () => {
      const head = await firstBytes(text.open(), HEAD_BYTES);
      return { text, layout: detectLayout(head, { ...options, file, isSheet, delimiter }) };
    });

  const plain = await read(original, isSheet ? '\t' : undefined);
  if (isSheet || !mayBeSpaced(plain)) return plain;
  for (const text of spacedReadings(original)) {
    const spaced = await read(text, '\t');
    if (spaced instanceof InputError || !isFull(spaced.layout)) continue;
    if (isBetter(spaced.layout, plain)) return { text, layout: { ...spaced.layout, showsEmptyCells: false } };
  }
  return plain;
}
