import { Link } from 'wouter';
import { Card } from '../../shared/parts/card.tsx';
import { Message } from '../../shared/parts/message.tsx';
import { useWords } from '../../shared/words/language.ts';
import { commonWords } from '../../shared/words/words.ts';
import { warningsOf } from './fit.ts';
import type { Fit } from './fit.ts';
import { resultWords } from './words.ts';

const GRAVEST_FIRST = ['BAR', 'CAUTION', 'NOTE'] as const;

type Warnings = ReturnType<typeof warningsOf>;

const List = ({ warnings }: { warnings: Warnings }) => (
  <ul className="points">
    {warnings.map(({ message }, index) => (
      <li key={index}>
        <Message text={message} />
      </li>
    ))}
  </ul>
);

/** Shows the first warning of each code. The repeats are behind a fold that counts them. */
function Group({ title, warnings }: { title: string; warnings: Warnings }) {
  const words = useWords(resultWords);
  const isFirst = (warning: Warnings[number]) => warnings.find(({ code }) => code === warning.code) === warning;
  const repeats = warnings.filter((warning) => !isFirst(warning));
  return (
    <>
      <h3>{title}</h3>
      <List warnings={warnings.filter(isFirst)} />
      {repeats.length > 0 && (
        <details>
          <summary>{words.allWarnings(repeats.length)}</summary>
          <List warnings={repeats} />
        </details>
      )}
    </>
  );
}

export function FitWarnings({ fit }: { fit: Fit }) {
  const warnings = warningsOf(fit);
  const words = useWords(resultWords);
  const common = useWords(commonWords);
  if (warnings.length === 0) return null;
  const toMotors = warnings.some(({ message }) => message.includes('--events')) && (
    <Link href={`/datasets/${fit.dataset.id}`}>{words.seeMotors}</Link>
  );
  return (
    <Card title={common.warnings(warnings.length)} actions={toMotors} className="warnings">
      {GRAVEST_FIRST.map((consequence) => {
        const group = warnings.filter((warning) => warning.consequence === consequence);
        return group.length > 0 && <Group key={consequence} title={words.consequences[consequence]} warnings={group} />;
      })}
    </Card>
  );
}
