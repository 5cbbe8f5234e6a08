import type { Row } from '../../../rows/layout.ts';
import { isValue } from '../../../values/is-value.ts';
import { cleanText, fold } from '../../../values/text.ts';

/** The label of the names that a user gave a logger's channels. */
const NAME_LABEL =
  /^((signal|channel|ch|tag)?(name|comment)|tag|label|description|kommentar|bezeichnung|kanalname|コメント|信号名|名称|채널명|신호명|이름|설명|코멘트)$/;
/** `CH1`, `U1-2[°C]` or `101 (C)`, without its unit. */
const CHANNEL_ID = /^([a-z]{0,7}[ _]?\d[\d_-]*) ?([[(].*)?$/i;

const idOf = (cell: string): string => fold(CHANNEL_ID.exec(cleanText(cell).normalize('NFKC'))?.[1] ?? '');

/** From a list with a row for each channel, as Graphtec and Keysight write it. */
function namesInList(above: readonly Row[]): Map<string, string> {
  const names = new Map<string, string>();
  let column = -1;
  for (const { cells } of above) {
    const id = idOf(cells[0]!);
    if (id === '') column = cells.findIndex((cell, at) => at > 0 && NAME_LABEL.test(fold(cell)));
    else if (column > 0) names.set(id, cells[column] ?? '');
  }
  return names;
}

/** From a row of names that lines up with a row of the channels' numbers, as Hioki writes it. */
function namesInRow(above: readonly Row[], header: readonly string[]): Map<string, string> {
  const labelled = above.findLast(({ cells }) => NAME_LABEL.test(fold(cells[0]!)) && cells.slice(1).some(Boolean));
  if (labelled === undefined) return new Map();
  const numbers = above.findLast(
    ({ cells }) => /^(ch|channel|kanal|채널)$/.test(fold(cells[0]!)) && idOf(cells[1] ?? ''),
  );
  const ids = numbers?.cells ?? (header.length > 2 && labelled.cells.length === header.length ? header : []);
  return new Map(ids.map((cell, at) => [idOf(cell), at === 0 ? '' : (labelled.cells[at] ?? '')]));
}

/** For each column that the header only numbers, its name in the lines above the header or in a row below it; else ''. */
export function channelNames(
  above: readonly Row[],
  header: readonly string[],
  below: readonly string[] = [],
): string[] {
  const inList = namesInList(above);
  const inRow = namesInRow(above, header);
  return header.map((cell, at) => {
    const id = idOf(cell);
    const name = id === '' ? '' : cleanText(inList.get(id) || inRow.get(id) || below[at] || '');
    return isValue(name) || fold(name) === id ? '' : name;
  });
}
