import { targetText as textOf } from '@motorlife/export/content';
import { modeText } from '../../shared/words/setting-names.ts';

/** A target or a requirement in a few signs, with its mode in the user's language. */
export const targetText = (target: Parameters<typeof textOf>[0]): string =>
  textOf({ ...target, mode: target.mode && modeText(target.mode) });
