import { requirementText } from '@motorlife/export/figures';
import { currentLanguage } from '../../shared/words/language.ts';
import { modeText } from '../../shared/words/setting-names.ts';

/** A target or a requirement, with its mode and its mission if it names them. */
export const targetText = (target: Parameters<typeof requirementText>[0]): string =>
  requirementText({ ...target, mode: target.mode && modeText(target.mode) }, currentLanguage());
