import { formatShape, lifeFigure, promiseAdvice } from '@motorlife/export/content';
import { reportLabels, resultLabels } from '@motorlife/messages/labels';
import { Blocks } from '../../shared/parts/blocks.tsx';
import { Card } from '../../shared/parts/card.tsx';
import { Tile } from '../../shared/parts/facts.tsx';
import { Loaded } from '../../shared/parts/loaded.tsx';
import { DASH, lifeIn } from '../../shared/words/formats.ts';
import { translated } from '../../shared/words/language.ts';
import { figureOf, lifeBeside, fitVoice } from '../fits/figure-text.ts';
import type { Estimate } from '../fits/fragments.ts';
import { useStory, type Fit } from './fit.ts';
import { useVerdicts, verdictsOnLives } from './verdicts-query.ts';
import { Verdicts } from './verdicts.tsx';
import { resultWords } from './words.ts';

export function Answer({ fit }: { fit: Fit }) {
  const story = useStory(fit);
  return (
    <Card>
      <div className="stack tight">
        <Verdicts fit={fit} isTold={!story.error} />
        <Loaded query={story} height={56}>
          {({ lead }) => <Blocks blocks={lead} />}
        </Loaded>
      </div>
    </Card>
  );
}

export function KeyFigures({ fit }: { fit: Fit }) {
  const { notes, inDoubt } = resultWords;
  const labels = translated(resultLabels);
  const report = translated(reportLabels);
  const { data, error } = useVerdicts(fit.id);
  const verdicts = data?.fit ? verdictsOnLives(data.fit) : [];
  const lifeTile = (name: string, value: Estimate | null, note: string) => (
    <Tile name={name} {...figureOf(value, fit)} note={note} />
  );
  function bLifeTile(percent: number, life: Estimate, note: string, isMain = false) {
    // Until the verdicts are known, it is not known which bound belongs here.
    const figure =
      data || error ? lifeFigure({ ...life, percent }, verdicts, fitVoice(fit)) : lifeBeside(true, life, fit);
    return <Tile name={report.life(`B${percent}`)} {...figure} note={note} isMain={isMain} />;
  }
  const b10Note = `${notes.b10} ${promiseAdvice(fit.b10, fitVoice(fit), verdicts.length > 0)}`;
  const isAssumed = fit.boundsMethod === 'CHI_SQUARE';
  const lifeText = (value: number | null) => (value === null ? labels.noEstimate : lifeIn(fit.timeUnit)(value));
  const { b10Range: range, mode } = fit;
  const b10Notes = [
    mode !== null && notes.b10OfMode,
    range && inDoubt(lifeText(range.lowest), lifeText(range.highest)),
  ];

  return (
    <dl className={fit.shape ? 'tiles' : 'tiles three'}>
      {bLifeTile(10, fit.b10, b10Notes.filter(Boolean).join(' ') || b10Note, fit.shape !== null)}
      {bLifeTile(1, fit.b1, notes.b1)}
      {bLifeTile(50, fit.b50, notes.b50)}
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
