import type { Analysis, Comparison } from '@motorlife/analysis';
import type { WordedMessage } from '@motorlife/messages';

/** A warning, with the design or mode that it is about, if there are several. */
export interface LabelledWarning {
  readonly label: string | null;
  readonly warning: WordedMessage;
}

/** Those of the analysis as a whole, then those of each of its fits. */
export function warningsOf(analysis: Analysis | Comparison): LabelledWarning[] {
  const fits = analysis.fit !== null ? [] : analysis.parts;
  return [{ label: null, analysis }, ...fits].flatMap(({ label, analysis }) =>
    analysis.result.warnings.map((warning) => ({ label, warning })),
  );
}
