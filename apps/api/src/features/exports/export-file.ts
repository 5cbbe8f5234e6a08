import type { KeptFit } from '@motorlife/evidence';
import { analysisText, exportFiles, storedReport, type ExportedFile, type StoredFit } from '@motorlife/export';
import { tell, type FitFlag } from '@motorlife/export/content';
import type { Audience, Language } from '@motorlife/messages';
import { LRUCache } from 'lru-cache';
import type { Tools } from '../../platform/threads/task.ts';
import { recordsOf, revive } from '../fits/revive.ts';

/** What each task here is asked for. */
interface FitInLanguage {
  readonly fit: KeptFit;
  readonly language: Language;
}

// A fit's files are made together, and whoever takes one often takes the next.
const recent = new LRUCache<string, ExportedFile[]>({ max: 2, ttl: 60_000, ttlAutopurge: true });

/** A task: one file of `--export`, in pieces. `label` names what was analysed. */
export async function exportFile(
  { fit, language, name, label, flags }: FitInLanguage & { name: string; label: string; flags: readonly FitFlag[] },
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

/** A task: the result as the command line prints it. */
export async function fitText({ fit, language }: FitInLanguage, { store }: Tools): Promise<string> {
  return analysisText(await revive(fit, store), language);
}

/** A task: a fit's report, as HTML. */
export async function fitReport(
  { fit, label, language, custody }: FitInLanguage & { label: string; custody: StoredFit },
  { store }: Tools,
): Promise<string> {
  return storedReport(await revive(fit, store, true), { label, set: await recordsOf(fit, store) }, language, custody);
}

/** A task: what the report says of a fit, without a layout. */
export async function fitStory({ fit, language, audience }: FitInLanguage & { audience: Audience }, { store }: Tools) {
  const { lead, basis, sections } = tell(await revive(fit, store), language, audience);
  return { lead, basis, sections };
}
