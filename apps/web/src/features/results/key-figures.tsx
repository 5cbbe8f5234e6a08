import { summaryOf, type BLife, type Equivalent, type JudgedLife, type Result } from '@motorlife/domain';
import { lifeFigure, parameterFigures, promiseAdvice, Voice } from '@motorlife/export/content';
import { reportLabels, resultLabels } from '@motorlife/messages/labels';
import { Tile } from '../../shared/parts/facts.tsx';
import { lifeIn } from '../../shared/words/formats.ts';
import { currentLanguage, translated } from '../../shared/words/language.ts';
import { figureOf, fitVoice, lifeBeside } from '../fits/figure-text.ts';
import type { Estimate } from '../fits/fragments.ts';
import { lifeUnitsOf } from '../fits/life-units.ts';
import { resultOf, type Fit } from './fit.ts';
import { useVerdicts, verdictsOnLives } from './verdicts-query.ts';
import { resultWords } from './words.ts';

/** What β and η say, where they are those of all the units. */
function parameterNotes({ distribution, bounds_method }: Result, fit: Fit): Map<string, string> {
  const { notes } = resultWords;
  if (distribution !== 'weibull' && distribution !== 'exponential') return new Map();
  const pattern = fit.failurePattern === null ? '' : notes.shape[fit.failurePattern];
  const isRange = bounds_method === 'shape_range';
  const shape = fit.assumedShape !== null ? notes.assumed : isRange ? notes.fromRange : pattern;
  return new Map(Object.entries({ shape, scale: notes.scale }));
}

/** The tiles of one distribution: its mean, its own parameters, and how straight its plot is. */
function DistributionTiles({ fit, result }: { fit: Fit; result: Result }) {
  const { notes } = resultWords;
  const noteOf = parameterNotes(result, fit);
  const voice = new Voice(result, currentLanguage());
  return (
    <>
      {result.distribution !== 'defective' && <Tile name="MTTF" {...figureOf(fit.mttf, fit)} note={notes.mttf} />}
      {parameterFigures(result, voice).map(({ key, name, figure }) => (
        <Tile key={key} name={name} {...figure} note={noteOf.get(key)} />
      ))}
      {fit.correlation !== null && (
        <Tile name={translated(resultLabels).correlation} value={fit.correlation.toFixed(3)} note={notes.correlation} />
      )}
    </>
  );
}

/** The value that a B-life's tile shows, in a unit of service. Undefined if it shows none. */
function valueIn({ unit, factor }: Equivalent, life: BLife, verdicts: readonly JudgedLife[], fit: Fit) {
  const times = (value: number | null) => value && value * factor;
  const scaled = <Life extends Estimate>(bounded: Life): Life => ({
    ...bounded,
    estimate: times(bounded.estimate),
    lower: times(bounded.lower),
    upper: times(bounded.upper),
  });
  const judged = verdicts.map((verdict) => ({ ...scaled(verdict), life: verdict.life * factor }));
  const { value } = lifeFigure(scaled(life), judged, fitVoice({ ...fit, timeUnit: unit }));
  return value.includes(unit) ? value : undefined;
}

export function KeyFigures({ fit }: { fit: Fit }) {
  const { notes, inDoubt } = resultWords;
  const labels = translated(resultLabels);
  const report = translated(reportLabels);
  const { data, error } = useVerdicts(fit.id);
  const verdicts = data?.fit ? verdictsOnLives(data.fit) : [];
  const single = summaryOf(resultOf(fit)).fit;
  const [, inService] = lifeUnitsOf(fit);
  function bLifeTile(percent: number, life: Estimate, note: string, isMain = false) {
    const name = report.life(`B${percent}`);
    // Until the verdicts are known, it is not known which bound belongs here.
    if (!data && !error) return <Tile name={name} {...lifeBeside(true, life, fit)} note={note} isMain={isMain} />;
    const figure = lifeFigure({ ...life, percent }, verdicts, fitVoice(fit));
    const also = inService && valueIn(inService, { ...life, percent }, verdicts, fit);
    return <Tile name={name} {...figure} also={also} note={note} isMain={isMain} />;
  }
  const voice = fitVoice(fit);
  const advice = voice.isNeverReached(fit.b10)
    ? notes.neverReached
    : promiseAdvice(fit.b10, voice, verdicts.length > 0);
  const b10Note = `${notes.b10} ${advice}`;
  const lifeText = (value: number | null) => (value === null ? labels.noEstimate : lifeIn(fit.timeUnit)(value));
  const { b10Range: range, mode } = fit;
  const b10Notes = [
    mode !== null && notes.b10OfMode,
    range && inDoubt(lifeText(range.lowest), lifeText(range.highest)),
  ];

  return (
    <dl className={single ? 'tiles' : 'tiles three'}>
      {bLifeTile(10, fit.b10, b10Notes.filter(Boolean).join(' ') || b10Note, single !== null)}
      {bLifeTile(1, fit.b1, notes.b1)}
      {bLifeTile(50, fit.b50, notes.b50)}
      {single && <DistributionTiles fit={fit} result={single} />}
    </dl>
  );
}
