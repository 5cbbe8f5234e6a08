import type { BLife } from '@motorlife/domain';
import type { Language } from '@motorlife/messages';
import { reportLabels } from '@motorlife/messages/labels';
import type { Subject } from '../curves/subject.ts';
import { livesChart } from '../plots/lives.ts';
import type { Figure } from './kind.ts';

const MOST_ROWS = 27;
const MOST_CURVES_LISTED = 50;

/** The B-lives of several curves. Where that would take too many rows, it shows only the one at `mainPercent`. */
export function livesFigure(
  subject: Subject,
  lives: readonly BLife[],
  mainPercent: number,
  language: Language,
): Figure | null {
  const percents =
    lives.length * subject.curves.length > MOST_ROWS ? [mainPercent] : lives.map(({ percent }) => percent);
  const spec = livesChart({ ...subject, curves: subject.curves.slice(0, MOST_CURVES_LISTED) }, percents, { language });
  const { captions } = reportLabels[language];
  return (
    spec && { spec, caption: subject.targets.length > 0 ? `${captions.lives} ${captions.target}` : captions.lives }
  );
}
