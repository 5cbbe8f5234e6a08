import { Parser } from 'saxen';

export interface XmlHandlers {
  open?(name: string, attributes: () => Readonly<Record<string, string | undefined>>): void;
  close?(name: string): void;
  text?(text: string): void;
}

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

/**
 * What one program adds for itself, under the same local names as the standard's elements (ECMA-376 part 3).
 * Of an `AlternateContent`, only the `Fallback` is meant for other readers.
 */
const isExtension = (name: string): boolean => name === 'Choice' || name === 'extLst';

/** Passes an XML document's standard elements to the handlers, with namespace prefixes taken off. */
export function xmlReader(handlers: XmlHandlers, malformed: () => Error) {
  const parser = new Parser();
  const decoder = new TextDecoder();
  let depth = 0;
  let extensionDepth = Infinity;

  parser.on('openTag', (tag, attributes, decode) => {
    const name = localName(tag);
    depth++;
    if (depth < extensionDepth && isExtension(name)) extensionDepth = depth;
    if (depth >= extensionDepth) return;
    handlers.open?.(name, () => {
      const values = attributes() || {};
      for (const key in values) {
        if (key.includes(':') || values[key]!.includes('&')) values[localName(key)] = decode(values[key]!);
      }
      return values;
    });
  });
  parser.on('closeTag', (tag) => {
    if (depth < extensionDepth) handlers.close?.(localName(tag));
    if (depth === extensionDepth) extensionDepth = Infinity;
    depth--;
  });
  parser.on('text', (text, decode) => {
    if (depth < extensionDepth) handlers.text?.(decode(text));
  });
  parser.on('cdata', (text) => {
    if (depth < extensionDepth) handlers.text?.(text);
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
