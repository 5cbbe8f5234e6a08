import { formatShape } from '@motorlife/export/content';
import { formatMoment } from '../../../shared/words/formats.ts';
import { Changes } from '../../fits/changes.tsx';
import { basisText } from '../../fits/conditions.ts';
import { b10Beside, figureOf } from '../../fits/figure-text.ts';
import type { ChangedFit } from '../../fits/fit-list.ts';
import { asItWas, type Judged } from '../../fits/judged.ts';
import { TargetVerdict } from '../../fits/target-verdict.tsx';
import { fitWords } from '../../fits/words.ts';

interface Props {
  readonly fit: ChangedFit;
  readonly designName: string;
  /** The quantity that the chart shows, and its name. */
  readonly of: 'b10' | 'shape' | 'scale';
  readonly name: string;
  /** The verdict on B10 whose bounds the chart draws, if there is one. */
  readonly verdict: Judged | undefined;
}

/** What a point of the history says when it is pointed at. */
export function Tip({ fit, designName, of, name, verdict }: Props) {
  const format = of === 'shape' ? formatShape : undefined;
  const verdicts = verdict ? [asItWas(verdict)] : [];
  const figure = of === 'b10' ? b10Beside(verdicts.length > 0, verdicts, fit) : figureOf(fit[of], fit, format);
  return (
    <>
      <p>
        <b>{designName}</b>
      </p>
      <p className="muted">
        {formatMoment(fit.createdAt)} · {fitWords.statuses[fit.status]}
      </p>
      <p>
        {name} <b>{figure.value}</b> · {figure.range}
      </p>
      {of === 'b10' && verdict && <TargetVerdict target={verdict} fit={fit} />}
      <p className="muted">
        {fitWords.failedOf(fit.sample.failures, fit.sample.units)} · {basisText(fit)}
      </p>
      <p>
        <Changes fit={fit} />
      </p>
    </>
  );
}
