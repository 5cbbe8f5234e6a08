import type { Analysis, Comparison } from '@motorlife/analysis';
import type { InputSummary, RecordSet } from '@motorlife/domain';
import { formatCount } from '@motorlife/messages';
import type { Language } from '@motorlife/messages';
import { facts, section } from '../content/blocks.ts';
import { inputSections, inputsOf } from '../content/inputs.ts';
import { tell } from '../content/tell.ts';
import { warningsOf } from '../content/warnings.ts';
import { layOut } from './layout.ts';

/** The warnings themselves go to standard error. Their codes stay with the result. */
function warningCodes(analysis: Analysis | Comparison): string {
  const counts = new Map<string, number>();
  for (const { warning } of warningsOf(analysis)) counts.set(warning.code, (counts.get(warning.code) ?? 0) + 1);
  return Array.from(counts, ([code, count]) => (count > 1 ? `${code}\u00a0(${formatCount(count)})` : code)).join(', ');
}

/** The printed result. `set` is null for a comparison, whose fits name their own inputs. */
export function analysisText(analysis: Analysis | Comparison, set: RecordSet | null, language: Language): string {
  const { voice, headline, lead, basis, sections } = tell(analysis, language);
  const codes = warningCodes(analysis);
  return layOut(headline, [
    section(null, ...lead.filter(({ kind }) => kind === 'caution')),
    section(null, ...lead.filter(({ kind }) => kind !== 'caution')),
    section(null, facts(codes === '' ? basis : [...basis, [voice.words.warnings, codes]])),
    ...sections,
    ...inputSections(set?.inputs ?? inputsOf(analysis), language),
  ]);
}

/** Which column took which role, in what unit. */
export const inputsText = (inputs: readonly InputSummary[], language: Language): string =>
  layOut([], inputSections(inputs, language));
