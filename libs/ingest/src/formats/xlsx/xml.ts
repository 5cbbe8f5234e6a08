import { Parser } from 'saxen';

export interface XmlHandlers {
  open?(name: string, attributes: () => Readonly<Record<string, string | undefined>>): void;
  close?(name: string): void;
  text?(text: string): void;
}

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

/**
 * `Choice` and `extLst` hold what one program adds for itself, under the same local names as the standard's elements
 * (ECMA-376 part 3). `rPh` holds the pronunciation of a text, which is no part of it.
 */
const isSkipped = (name: string): boolean => name === 'Choice' || name === 'extLst' || name === 'rPh';

/** Passes an XML document's standard elements to the handlers, with namespace prefixes taken off. */
export function xmlReader(handlers: XmlHandlers, malformed: () => Error) {
  const parser = new Parser();
  const decoder = new TextDecoder();
  let depth = 0;
  let skippedDepth = Infinity;

  parser.on('openTag', (tag, attributes, decode) => {
    const name = localName(tag);
    depth++;
    if (depth < skippedDepth && isSkipped(name)) skippedDepth = depth;
    if (depth >= skippedDepth) return;
    handlers.open?.(name, () => {
      const values = attributes() || {};
      for (const key in values) {
        if (key.includes(':') || values[key]!.includes('&')) values[localName(key)] = decode(values[key]!);
      }
      return values;
    });
  });
  parser.on('closeTag', (tag) => {
    if (depth < skippedDepth) handlers.close?.(localName(tag));
    if (depth === skippedDepth) skippedDepth = Infinity;
    depth--;
  });
  parser.on('text', (text, decode) => {
    if (depth < skippedDepth) handlers.text?.(decode(text));
  });
  parser.on('cdata', (text) => {
    if (depth < skippedDepth) handlers.text?.(text);
  });
  parser.on('error', () => {
    throw malformed();
  });

  return {
    write(piece: Uint8Array): void {
      parser.write(decoder.decode(piece, { stream: true }));
    },
    end(): void {
      parser.end();
      if (depth !== 0) throw malformed();
    },
  };
}
