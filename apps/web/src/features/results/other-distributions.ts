import { namesOneMode } from '@motorlife/analysis';
import { labelledWarningsOf, type AnalysisResult, type Distribution } from '@motorlife/domain';
import { newMode, NO_LIFE, typedModels } from '../analysis/model-draft.ts';

/** A distribution that a warning holds against the fitted one. */
export interface Rival {
  readonly distribution: Distribution;
  /** The mode whose warning it is. Null for a single fit. */
  readonly mode: string | null;
}

export function rivalsOf(result: AnalysisResult): Rival[] {
  const rivals = new Map<string, Rival>();
  for (const { label: mode, warning } of labelledWarningsOf(result)) {
    // This one names the distribution that was fitted.
    if (warning.code === 'compound_small_sample') continue;
    const { distribution } = warning.params as Partial<Rival>;
    const isOfOneFit = mode !== null || result.provenance.settings.analysis !== 'modes';
    if (distribution !== undefined && isOfOneFit) rivals.set(`${distribution} ${mode}`, { distribution, mode });
  }
  return [...rivals.values()];
}

/** What the analysis form must change in a fit's settings to choose a rival. A mode keeps its stresses. */
export function draftFor({ distribution, mode }: Rival, result: AnalysisResult): object {
  const life = { ...NO_LIFE, distribution };
  if (mode === null) return life;
  const { modes } = typedModels(result.provenance.settings);
  const index = modes.findIndex((declared) => namesOneMode(declared.mode, mode));
  if (index < 0) return { modes: [...modes, { ...newMode(mode), ...life }] };
  return { modes: modes.with(index, { ...modes[index]!, ...life }) };
}
