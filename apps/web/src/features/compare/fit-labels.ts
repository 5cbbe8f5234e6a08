import { dotted, formatMoment } from '../../shared/words/formats.ts';
import { b10InShort } from '../fits/figure-text.ts';
import type { FitSummary } from '../fits/fragments.ts';
import { fitWords } from '../fits/words.ts';

/** The label of a fit in a list of one design's fits. */
export function fitLabel(fit: FitSummary & { dataset: { name: string } }): string {
  return dotted(
    b10InShort(fit),
    formatMoment(fit.createdAt),
    fit.dataset.name,
    fit.mode,
    fit.assumedShape !== null && fitWords.assumedShape(fit.assumedShape),
    fit.isTrial ? fitWords.trial : fitWords.statuses[fit.status],
  );
}

/** Numbers the labels that are alike, from the oldest, so that each option of a list can be told from the others. */
export function numberDuplicates(newestFirst: readonly string[]): string[] {
  return newestFirst.map((label, index) => {
    if (newestFirst.indexOf(label) === newestFirst.lastIndexOf(label)) return label;
    const number = newestFirst.slice(index).filter((other) => other === label).length;
    return `${label} (${number})`;
  });
}
