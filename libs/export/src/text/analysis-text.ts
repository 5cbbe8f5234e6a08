import type { Analysis, Comparison } from '@motorlife/analysis';
import { groupBy, labelledWarningsOf, type InputSummary } from '@motorlife/domain';
import { formatCount, type Language } from '@motorlife/messages';
import { caution, facts, section } from '../content/blocks.ts';
import { inputSections } from '../content/inputs.ts';
import { flagLines, type FitFlag } from '../content/scope.ts';
import { asStale } from '../content/stale.ts';
import { inputsOf } from '../content/subject.ts';
import { tell } from '../kinds/kinds.ts';
import { layOut } from './layout.ts';

/** The warnings themselves go to standard error. Their codes stay with the result. */
function warningCodes({ result }: Analysis | Comparison): string {
  const byCode = groupBy(labelledWarningsOf(result), ({ warning }) => warning.code);
  return [...byCode]
    .map(([code, { length }]) => (length > 1 ? `${code}\u00a0(${formatCount(length)})` : code))
    .join(', ');
}

/** The printed result. `flags` are those of a fit that a server keeps. */
export function analysisText(given: Analysis | Comparison, language: Language, flags: readonly FitFlag[] = []): string {
  const analysis = flags.includes('stale') ? asStale(given) : given;
  const { voice, headline, lead, basis, sections } = tell(analysis, language);
  const standing = flagLines(flags, language).map((line) => caution(`${line}.`));
  const codes = warningCodes(analysis);
  return layOut(headline, [
    section(null, ...standing, ...lead.filter(({ kind }) => kind === 'caution')),
    section(null, ...lead.filter(({ kind }) => kind !== 'caution')),
    ...sections.filter(({ isVerdict }) => isVerdict),
    section(null, facts(codes === '' ? basis : [...basis, [voice.words.warnings, codes]])),
    ...sections.filter(({ isVerdict, isDetail }) => !isVerdict && !isDetail),
    ...inputSections(inputsOf(analysis), language),
  ]);
}

/** Which column took which role, in what unit. */
export const inputsText = (inputs: readonly InputSummary[], language: Language): string =>
  layOut([], inputSections(inputs, language));
