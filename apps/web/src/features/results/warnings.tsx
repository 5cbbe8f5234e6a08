import { Link } from 'wouter';
import { Message } from '../../shared/parts/message.tsx';
import { Card } from '../../shared/parts/page.tsx';
import { useWords } from '../../shared/words/language.ts';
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

/** The first of each kind is always shown. The rest are behind a fold that counts them. */
function Group({ title, warnings }: { title: string; warnings: Warnings }) {
  const words = useWords(resultWords);
  const firsts = new Set(new Map(warnings.toReversed().map((warning) => [warning.code, warning])).values());
  const rest = warnings.filter((warning) => !firsts.has(warning));
  return (
    <>
      <h3>{title}</h3>
      <List warnings={warnings.filter((warning) => firsts.has(warning))} />
      {rest.length > 0 && (
        <details>
          <summary>{words.allWarnings(rest.length)}</summary>
          <List warnings={rest} />
        </details>
      )}
    </>
  );
}

export function FitWarnings({ fit }: { fit: Fit }) {
  const warnings = warningsOf(fit);
  const words = useWords(resultWords);
  if (warnings.length === 0) return null;
  const toMotors = warnings.some(({ message }) => message.includes('--events')) && (
    <Link href={`/datasets/${fit.dataset.id}`}>{words.seeMotors}</Link>
  );
  return (
    <Card title={words.warnings(warnings.length)} actions={toMotors} className="warnings">
      {GRAVEST_FIRST.map((consequence) => {
        const own = warnings.filter((warning) => warning.consequence === consequence);
        return own.length > 0 && <Group key={consequence} title={words.consequences[consequence]} warnings={own} />;
      })}
    </Card>
  );
}
