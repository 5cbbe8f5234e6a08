import type { Analysis, Comparison } from '@motorlife/analysis';
import type { Audience, Language } from '@motorlife/messages';
import type { Story } from '../content/story.ts';
import { arrhenius } from './arrhenius.ts';
import { comparison } from './comparison.ts';
import type { KindExport } from './kind.ts';
import { life } from './life.ts';
import { modes } from './modes.ts';
import { stress } from './stress.ts';

type Exported = Analysis | Comparison;

export const KINDS: Readonly<Record<Exported['kind'], KindExport<Exported>>> = {
  life,
  modes,
  arrhenius,
  stress,
  comparison,
};

export const tell = (analysis: Exported, language: Language, audience: Audience = 'command'): Story =>
  KINDS[analysis.kind].story(analysis, language, audience);
