import { isCompound, type LabelledFit } from '@motorlife/analysis';
import { reportLabels } from '@motorlife/messages/labels';
import { modelWithBounds } from '@motorlife/weibull';
import { paragraph, section, table, type Section } from '../content/blocks.ts';
import type { Voice } from '../content/voice.ts';

/** Other tools have no adjusted bounds, so those are listed only where the report uses them. */
const METHODS = ['conditional', 'adjusted', 'likelihood_ratio', 'fisher'] as const;

/** B10 with its bounds by each method that applies, for a reader who checks the report in another tool. */
export function crossCheckSections(fits: readonly LabelledFit[], voice: Voice): Section[] {
  const words = reportLabels[voice.language];
  const checks = fits.flatMap(({ label, analysis: { fit, model } }) => {
    // These have one method of bounds, so there is nothing to set beside it.
    if (isCompound(fit) || (fit.options.shape ?? fit.options.shapeRange) !== undefined) return [];
    return METHODS.flatMap((method) => {
      const isUsed = method === model.boundsMethod;
      const other = isUsed || method !== 'adjusted' ? modelWithBounds(fit, method) : null;
      return other === null ? [] : [{ label, method, isUsed, b10: other.bLife(10) }];
    });
  });
  if (checks.length === 0) return [];
  const rows = checks.map(({ label, method, isUsed, b10 }, i) => {
    const name = voice.words.boundsMethods[method];
    return [label === checks[i - 1]?.label ? '' : label, isUsed ? words.used(name) : name, ...voice.lifeCells(b10)];
  });
  const head = ['', `${voice.words.bounds} (${voice.confidence})`, ...voice.head('B10')];
  const isLabelled = checks.some(({ label }) => label !== '');
  const rowsWithoutLabels = rows.map((row) => row.slice(1));
  return [
    section(
      words.crossCheck,
      isLabelled ? table(head, rows, [0, 1]) : table(head.slice(1), rowsWithoutLabels),
      paragraph(
        words.whyBoundsDiffer,
        checks.some(({ method }) => method === 'conditional') ? words.whyConditional : '',
        checks.some(({ method }) => method === 'adjusted') ? words.whyAdjusted : '',
        words.howToMatch,
      ),
    ),
  ];
}
