import type { Analysis, Comparison } from '@motorlife/analysis';
import type { Language } from '@motorlife/messages';
import { comparisonStory } from './comparison-story.ts';
import { fitStory } from './fit-story.ts';
import { modesStory } from './modes-story.ts';
import type { Story } from './story.ts';

export function tell(analysis: Analysis | Comparison, language: Language): Story {
  if (analysis.fit !== null) return fitStory(analysis, language);
  return analysis.kind === 'modes' ? modesStory(analysis, language) : comparisonStory(analysis, language);
}
