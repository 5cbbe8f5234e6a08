const ITEMS_IN_A_PIECE = 500;

function* listPieces(items: readonly unknown[], indent: string): Generator<string> {
  for (let at = 0; at < items.length; at += ITEMS_IN_A_PIECE) {
    const text = JSON.stringify(items.slice(at, at + ITEMS_IN_A_PIECE), null, 2).slice(1, -2);
    yield (at === 0 ? '[' : ',') + (indent === '' ? text : text.replaceAll('\n', `\n${indent}`));
  }
  yield items.length === 0 ? '[]' : `\n${indent}]`;
}

function* objectPieces(document: object): Generator<string> {
  let separator = '{';
  for (const [key, value] of Object.entries(document)) {
    if (value === undefined) continue;
    yield `${separator}\n  ${JSON.stringify(key)}: `;
    if (Array.isArray(value)) yield* listPieces(value, '  ');
    else yield JSON.stringify(value, null, 2).replaceAll('\n', '\n  ');
    separator = ',';
  }
  yield '\n}';
}

/** `JSON.stringify(document, null, 2)` in pieces, since millions of records are more than one string can hold. */
export function* jsonPieces(document: object): Generator<string> {
  yield* Array.isArray(document) ? listPieces(document, '') : objectPieces(document);
  yield '\n';
}
