import type { KeptFit } from '@motorlife/evidence';
import { tell } from '@motorlife/export/content';
import type { Language } from '@motorlife/messages';
import type { Tools } from '../../platform/threads/task.ts';
import { revive } from '../fits/revive.ts';

/** A task: what the report says of a fit, without a layout. */
export async function fitStory({ fit, language }: { fit: KeptFit; language: Language }, { store }: Tools) {
  const { lead, basis, sections } = tell(await revive(fit, store), language);
  return { lead, basis, sections };
}
