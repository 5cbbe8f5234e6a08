import type { Analysis, Comparison, InputSummary, RecordSet } from '@motorlife/analysis';
import type { Language } from '@motorlife/messages';
import { section } from '../content/blocks.ts';
import { inputSections, inputsOf } from '../content/inputs.ts';
import { tell } from '../content/tell.ts';
import { layOut } from './layout.ts';

/** The printed result. `set` is null for a comparison, whose fits name their own inputs. */
export function analysisText(analysis: Analysis | Comparison, set: RecordSet | null, language: Language): string {
  const { headline, lead, basis, sections } = tell(analysis, language);
  return layOut(headline, [
    section(null, ...lead.filter(({ kind }) => kind === 'caution')),
    section(null, ...lead.filter(({ kind }) => kind !== 'caution')),
    basis,
    ...sections,
    ...inputSections(set?.inputs ?? inputsOf(analysis), language),
  ]);
}

/** Which column took which role, in what unit. */
export const inputsText = (inputs: readonly InputSummary[], language: Language): string =>
  layOut([], inputSections(inputs, language));
