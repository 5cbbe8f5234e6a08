import { InputError } from '@motorlife/messages';
import { take } from '../bytes/source.ts';
import { HEAD_BYTES } from '../bytes/text.ts';
import type { Text } from '../bytes/text.ts';
import { namesTime, parseHeading } from '../columns/heading.ts';
import { namesSensor } from './header.ts';
import { detectLayout } from './layout.ts';
import type { Layout, LayoutOptions } from './layout.ts';
import { spacedReadings } from './spaces.ts';

interface Found {
  readonly text: Text;
  readonly layout: Layout;
}

async function attempt(text: Text, options: LayoutOptions): Promise<Found | InputError> {
  try {
    return { text, layout: detectLayout(await take(text.open(), HEAD_BYTES), options) };
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/** Spaces cannot show an empty cell, so only a table with none is read: any other may have slipped. */
function isFull({ names, sample, recognised }: Layout): boolean {
  const isWhole = ({ cells }: Layout['sample'][number], row: number): boolean =>
    cells.length === names.length || (row > 0 && row === sample.length - 1 && cells.length < names.length);
  // A sentence with a number in it is no table.
  return names.length > 1 && sample.length > (recognised ? 0 : 2) && sample.every(isWhole);
}

function mayBeSpaced(found: Found | InputError): boolean {
  if (found instanceof InputError) return ['no_table', 'no_data', 'not_events'].includes(found.detail.code);
  const { names, recognised, delimiter, sample } = found.layout;
  if (names.length > 1) return !recognised && delimiter === ',';
  return !isList(found) || sample.some(({ cells }) => /\d \d/.test(cells[0]!));
}

const isList = ({ layout }: Found): boolean =>
  layout.names.length === 1 && layout.isListOfValues && layout.sample.length > 0;

function isBetter({ names, recognised }: Layout, plain: Found | InputError): boolean {
  if (plain instanceof InputError) return true;
  const [first, ...others] = names.map((name) => parseHeading(name));
  const isLog = namesTime(first!) && others.some(namesSensor);
  // `1 234` is one number under `life hours`, and two under `hours winding`.
  return isLog || (recognised && !isList(plain));
}

/** Finds the table in a text. Spaces are tried as its delimiter only where no other gives one. */
export async function findTable(text: Text, options: LayoutOptions): Promise<Found> {
  const plain = await attempt(text, options);
  if (!options.sheet && mayBeSpaced(plain)) {
    for (const reading of spacedReadings(text)) {
      const spaced = await attempt(reading, { ...options, delimiter: '\t' });
      if (spaced instanceof InputError || !isFull(spaced.layout)) continue;
      if (isBetter(spaced.layout, plain)) return { ...spaced, layout: { ...spaced.layout, isSpaced: true } };
    }
  }
  if (plain instanceof InputError) throw plain;
  return plain;
}
