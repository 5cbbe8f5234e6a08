import type { KeptFit } from '@motorlife/evidence';
import { analysisText, exportedContents, storedReport, type StoredFit } from '@motorlife/export';
import { asStale, tell, type FitFlag } from '@motorlife/export/content';
import type { Audience, Language } from '@motorlife/messages';
import type { Tools } from '../../platform/threads/task.ts';
import { recordsOf, revive, reviveWithHistograms } from '../fits/revive.ts';

/** What each task here is asked for. */
interface FitInLanguage {
  readonly fit: KeptFit;
  readonly language: Language;
}

interface FitForReader extends FitInLanguage {
  readonly audience: Audience;
}

/** A task: one file of `--export`, in pieces. `label` names what was analysed. */
export async function exportFile(
  {
    fit,
    language,
    audience,
    name,
    label,
    flags,
  }: FitForReader & { name: string; label: string; flags: readonly FitFlag[] },
  { store }: Tools,
): Promise<(string | Uint8Array)[]> {
  const sets = [{ label, set: await recordsOf(fit, store) }];
  const content = await exportedContents(await revive(fit, store), sets, language, flags, audience)[name]!();
  return typeof content === 'string' || content instanceof Uint8Array ? [content] : [...content];
}

/** A task: the result as the command line prints it. */
export async function fitText(
  { fit, language, flags }: FitInLanguage & { flags: readonly FitFlag[] },
  { store }: Tools,
): Promise<string> {
  return analysisText(await revive(fit, store), language, flags);
}

/** A task: a fit's report, as HTML. */
export async function fitReport(
  { fit, label, language, custody }: FitInLanguage & { label: string; custody: StoredFit },
  { store }: Tools,
): Promise<string> {
  const analysis = await reviveWithHistograms(fit, store);
  return storedReport(analysis, { label, set: await recordsOf(fit, store) }, language, custody);
}

/** A task: what the report says of a fit, without a layout. */
export async function fitStory(
  { fit, language, audience, isStale }: FitForReader & { isStale: boolean },
  { store }: Tools,
) {
  const analysis = await revive(fit, store);
  const { lead, basis, sections } = tell(isStale ? asStale(analysis) : analysis, language, audience);
  return { lead, basis, sections };
}
