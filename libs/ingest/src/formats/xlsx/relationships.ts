import { posix } from 'node:path';
import { unescape } from 'node:querystring';
import type { Archive } from './archive.ts';

export interface Relationship {
  readonly id: string;
  /** The last word of its type, which is the same in the strict and the transitional format: `styles`, `worksheet`. */
  readonly type: string;
  readonly part: string;
}

/** The parts to which a part refers. Those of `''` are the package's own. No part but these lists has a fixed name. */
export async function relationshipsOf(archive: Archive, source: string): Promise<Relationship[]> {
  const folder = posix.dirname(source);
  const list = posix.join(folder, '_rels', `${posix.basename(source)}.rels`);
  const found: Relationship[] = [];
  if (!archive.has(list)) return found;
  await archive.walk(list, {
    open(name, attributes) {
      if (name !== 'Relationship') return;
      const { Id = '', Type = '', Target = '' } = attributes();
      const path = posix.resolve('/', folder, Target.replaceAll('\\', '/')).slice(1);
      found.push({ id: Id, type: posix.basename(Type), part: archive.has(path) ? path : unescape(path) });
    },
  });
  return found;
}

export const partOfType = (relationships: readonly Relationship[], type: string): string | undefined =>
  relationships.find((relationship) => relationship.type === type)?.part;
