import type { KeptFit } from '@motorlife/evidence';
import { analysisText, exportFiles, storedReport } from '@motorlife/export';
import type { ExportedFile, StoredFit } from '@motorlife/export';
import type { FitFlag } from '@motorlife/export/content';
import type { Language } from '@motorlife/messages';
import { LRUCache } from 'lru-cache';
import type { Tools } from '../../platform/threads/task.ts';
import { recordsOf, revive } from '../fits/revive.ts';

// A fit's files are made together, and whoever takes one often takes the next.
const recent = new LRUCache<string, ExportedFile[]>({ max: 2, ttl: 60_000, ttlAutopurge: true });

/** A task: one file of `--export`, in pieces. `label` names what was analysed. */
export async function exportFile(
  {
    fit,
    name,
    label,
    language,
    flags,
  }: { fit: KeptFit; name: string; label: string; language: Language; flags: readonly FitFlag[] },
  { store }: Tools,
): Promise<(string | Uint8Array)[]> {
  const key = JSON.stringify([fit.id, label, language, flags]);
  const files =
    recent.get(key) ??
    (await exportFiles(await revive(fit, store, true), [{ label, set: await recordsOf(fit, store) }], language, flags));
  recent.set(key, files);
  const { content } = files.find((file) => file.name === name)!;
  return typeof content === 'string' || content instanceof Uint8Array ? [content] : [...content];
}

/** A task. */
export async function fitText(
  { fit, language }: { fit: KeptFit; language: Language },
  { store }: Tools,
): Promise<string> {
  return analysisText(await revive(fit, store), language);
}

/** A task. */
export async function fitReport(
  { fit, label, language, custody }: { fit: KeptFit; label: string; language: Language; custody: StoredFit },
  { store }: Tools,
): Promise<string> {
  return storedReport(await revive(fit, store, true), { label, set: await recordsOf(fit, store) }, language, custody);
}
