import { requirementText } from '@motorlife/export/content';
import { currentLanguage } from '../../shared/words/language.ts';

/** A target or a requirement, with its mission if it names one. */
export const targetText = (target: Parameters<typeof requirementText>[0]): string =>
  requirementText(target, currentLanguage());
