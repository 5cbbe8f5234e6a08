import { formatShape } from '@motorlife/export/content';
import { reportLabels, resultLabels } from '@motorlife/messages/labels';
import { Link } from 'wouter';
import type { Estimate } from '../api/fragments.ts';
import { Blocks } from '../parts/blocks.tsx';
import { Tile } from '../parts/facts.tsx';
import { DASH, figureOf, lifeIn } from '../parts/formats.ts';
import { Loaded } from '../parts/loaded.tsx';
import { Message } from '../parts/message.tsx';
import { Card } from '../parts/page.tsx';
import { useWords } from '../shell/language.ts';
import { useStory, warningsOf } from './fit.ts';
import type { Fit } from './fit.ts';
import { Verdicts } from './present-target.tsx';
import { withUsefulBounds } from './useful-bounds.ts';
import { resultWords } from './words.ts';

/** The rest are behind a fold that counts them. */
const FIRST_WARNINGS = 4;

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
  const [{ notes, noUpperBound }, labels, report] = [
    useWords(resultWords),
    useWords(resultLabels),
    useWords(reportLabels),
  ];
  const life = (name: string, value: Estimate | null, note: string, isMain = false) => {
    const shown = value && withUsefulBounds(value);
    const said = shown === value ? note : `${note} ${noUpperBound}`;
    return <Tile name={name} {...figureOf(shown, fit, lifeIn(fit.timeUnit))} note={said} isMain={isMain} />;
  };
  const isAssumed = fit.boundsMethod === 'CHI_SQUARE';

  return (
    <dl className={fit.shape ? 'tiles' : 'tiles three'}>
      {life(report.life('B10'), fit.b10, notes.b10, fit.shape !== null)}
      {life(report.life('B1'), fit.b1, notes.b1)}
      {life(report.life('B50'), fit.b50, notes.b50)}
      {fit.shape && (
        <>
          {life('MTTF', fit.mttf, notes.mttf)}
          <Tile
            name={labels.shape}
            {...figureOf(fit.shape, fit, formatShape)}
            note={isAssumed ? notes.assumed : notes.shape[fit.failurePattern ?? 'RANDOM']}
          />
          {life(labels.scale, fit.scale, notes.scale)}
          <Tile name={labels.correlation} value={fit.correlation?.toFixed(3) ?? DASH} note={notes.correlation} />
        </>
      )}
    </dl>
  );
}

/** Those that may hide a failure come first. */
export function FitWarnings({ fit }: { fit: Fit }) {
  const { warningsToAcknowledge, dataset } = fit;
  const warnings = warningsOf(fit);
  const words = useWords(resultWords);
  if (warnings.length === 0) return null;
  const isGrave = ({ code }: { code: string }) => warningsToAcknowledge.includes(code);
  const sorted = warnings.toSorted((first, second) => Number(isGrave(second)) - Number(isGrave(first)));
  const list = (some: typeof sorted) => (
    <ul className="points">
      {some.map(({ message }, index) => (
        <li key={index}>
          <Message text={message} />
        </li>
      ))}
    </ul>
  );
  const toMotors = warnings.some(({ message }) => message.includes('--events')) && (
    <Link href={`/datasets/${dataset.id}`}>{words.seeMotors}</Link>
  );
  return (
    <Card title={words.warnings(warnings.length)} actions={toMotors} className="warnings">
      {list(sorted.slice(0, FIRST_WARNINGS))}
      {sorted.length > FIRST_WARNINGS && (
        <details>
          <summary>{words.allWarnings(sorted.length - FIRST_WARNINGS)}</summary>
          {list(sorted.slice(FIRST_WARNINGS))}
        </details>
      )}
    </Card>
  );
}
