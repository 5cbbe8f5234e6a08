import { formatShape } from '@motorlife/export/content';
import { reportLabels, resultLabels } from '@motorlife/messages/labels';
import { Blocks } from '../../shared/parts/blocks.tsx';
import { Card } from '../../shared/parts/card.tsx';
import { Tile } from '../../shared/parts/facts.tsx';
import { Loaded } from '../../shared/parts/loaded.tsx';
import { DASH, lifeIn } from '../../shared/words/formats.ts';
import { translated } from '../../shared/words/language.ts';
import { figureOf } from '../fits/figure-text.ts';
import type { Estimate } from '../fits/fragments.ts';
import { useStory, type Fit } from './fit.ts';
import { withUsefulBounds } from './useful-bounds.ts';
import { Verdicts } from './verdicts.tsx';
import { resultWords } from './words.ts';

export function Answer({ fit }: { fit: Fit }) {
  return (
    <Card>
      <div className="stack tight">
        <Verdicts fit={fit} />
        <Loaded query={useStory(fit.id)} height={56}>
          {({ lead }) => <Blocks blocks={lead} />}
        </Loaded>
      </div>
    </Card>
  );
}

export function KeyFigures({ fit }: { fit: Fit }) {
  const { notes, noUpperBound, inDoubt } = resultWords;
  const labels = translated(resultLabels);
  const report = translated(reportLabels);
  const lifeTile = (name: string, value: Estimate | null, note: string, isMain = false) => {
    const shown = value && withUsefulBounds(value);
    const fullNote = shown === value ? note : `${note} ${noUpperBound}`;
    return <Tile name={name} {...figureOf(shown, fit, lifeIn(fit.timeUnit))} note={fullNote} isMain={isMain} />;
  };
  const isAssumed = fit.boundsMethod === 'CHI_SQUARE';
  const lifeText = (value: number | null) => (value === null ? labels.noEstimate : lifeIn(fit.timeUnit)(value));
  const { b10Range: range, mode } = fit;
  const b10Notes = [
    mode !== null && notes.b10OfMode,
    range && inDoubt(lifeText(range.lowest), lifeText(range.highest)),
  ];

  return (
    <dl className={fit.shape ? 'tiles' : 'tiles three'}>
      {lifeTile(report.life('B10'), fit.b10, b10Notes.filter(Boolean).join(' ') || notes.b10, fit.shape !== null)}
      {lifeTile(report.life('B1'), fit.b1, notes.b1)}
      {lifeTile(report.life('B50'), fit.b50, notes.b50)}
      {fit.shape && (
        <>
          {lifeTile('MTTF', fit.mttf, notes.mttf)}
          <Tile
            name={labels.shape}
            {...figureOf(fit.shape, fit, formatShape)}
            note={isAssumed ? notes.assumed : notes.shape[fit.failurePattern ?? 'RANDOM']}
          />
          {lifeTile(labels.scale, fit.scale, notes.scale)}
          <Tile name={labels.correlation} value={fit.correlation?.toFixed(3) ?? DASH} note={notes.correlation} />
        </>
      )}
    </dl>
  );
}
