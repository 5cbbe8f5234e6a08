import { refusal } from '@motorlife/messages';
import { unzipSync } from 'fflate';
import { Parser } from 'saxen';
import { LIMITS } from '../limits.ts';

export interface XmlHandlers {
  open?(name: string, attributes: () => Readonly<Record<string, string | undefined>>): void;
  close?(name: string): void;
  text?(text: string): void;
}

const SLICE_BYTES = 256 * 1024;
const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

/** The XML parts of a workbook's zip. */
export class Archive {
  private readonly file: string;
  private readonly zip: Uint8Array;
  private readonly names = new Set<string>();

  constructor(file: string, zip: Uint8Array) {
    this.file = file;
    this.zip = zip;
    // A part is unpacked into a buffer of its declared size, so a false size cannot get round the limit.
    let unpacked = 0;
    this.unzip(({ name, originalSize }) => {
      this.names.add(name);
      unpacked += originalSize;
      return false;
    });
    if (unpacked > LIMITS.workbookBytes) {
      throw refusal('workbook_too_large', { file, limit_mb: LIMITS.workbookBytes / 2 ** 20 });
    }
  }

  has(part: string): boolean {
    return this.names.has(part);
  }

  /** Streams a part through the handlers, with namespace prefixes taken off. An absent part has no events. */
  walk(part: string, handlers: XmlHandlers): void {
    const bytes = this.unzip(({ name }) => name === part)[part];
    if (bytes === undefined) return;
    const parser = new Parser();
    let depth = 0;
    parser.on('openTag', (name, attributes, decode) => {
      depth++;
      handlers.open?.(localName(name), () => {
        const all = attributes() || {};
        for (const key in all)
          if (key.includes(':') || all[key]!.includes('&')) all[localName(key)] = decode(all[key]!);
        return all;
      });
    });
    parser.on('closeTag', (name) => {
      depth--;
      handlers.close?.(localName(name));
    });
    parser.on('text', (text, decode) => handlers.text?.(decode(text)));
    parser.on('cdata', (text) => handlers.text?.(text));
    parser.on('error', () => {
      throw this.damaged();
    });
    const decoder = new TextDecoder();
    for (let at = 0; at < bytes.length; at += SLICE_BYTES) {
      parser.write(decoder.decode(bytes.subarray(at, at + SLICE_BYTES), { stream: true }));
    }
    parser.end();
    if (depth !== 0) throw this.damaged();
  }

  damaged(): Error {
    return refusal('damaged_file', { file: this.file, format: 'xlsx' });
  }

  private unzip(
    filter: (entry: { name: string; originalSize: number }) => boolean,
  ): Partial<Record<string, Uint8Array>> {
    try {
      return unzipSync(this.zip, { filter });
    } catch {
      throw this.damaged();
    }
  }
}
