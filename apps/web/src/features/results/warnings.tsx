import { Link } from 'wouter';
import { Card } from '../../shared/parts/card.tsx';
import { MessageList } from '../../shared/parts/notice.tsx';
import { commonWords } from '../../shared/words/words.ts';
import { warningsOf, type Fit } from './fit.ts';
import { resultWords } from './words.ts';

const GRAVEST_FIRST = ['BAR', 'CAUTION', 'NOTE'] as const;

type Warnings = ReturnType<typeof warningsOf>;

/** Shows the first warning of each code. The repeats are behind a fold that counts them. */
function Group({ title, warnings }: { title: string; warnings: Warnings }) {
  const isFirst = (warning: Warnings[number]) => warnings.find(({ code }) => code === warning.code) === warning;
  const repeats = warnings.filter((warning) => !isFirst(warning));
  return (
    <>
      <h3>{title}</h3>
      <MessageList texts={warnings.filter(isFirst).map(({ message }) => message)} />
      {repeats.length > 0 && (
        <details>
          <summary>{resultWords.allWarnings(repeats.length)}</summary>
          <MessageList texts={repeats.map(({ message }) => message)} />
        </details>
      )}
    </>
  );
}

export function FitWarnings({ fit }: { fit: Fit }) {
  const warnings = warningsOf(fit);
  if (warnings.length === 0) return null;
  const toMotors = warnings.some(({ settings }) => settings.includes('events')) && (
    <Link href={`/datasets/${fit.dataset.id}`}>{resultWords.seeMotors}</Link>
  );
  return (
    <Card title={commonWords.warnings(warnings.length)} actions={toMotors} className="warnings">
      {GRAVEST_FIRST.map((consequence) => {
        const group = warnings.filter((warning) => warning.consequence === consequence);
        return (
          group.length > 0 && <Group key={consequence} title={resultWords.consequences[consequence]} warnings={group} />
        );
      })}
    </Card>
  );
}
