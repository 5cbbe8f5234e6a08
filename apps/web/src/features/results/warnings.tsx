import { distributionLabels } from '@motorlife/messages/labels';
import { Link } from 'wouter';
import { LinkButton } from '../../shared/parts/buttons.tsx';
import { Card } from '../../shared/parts/card.tsx';
import { MessageList } from '../../shared/parts/notice.tsx';
import { translated } from '../../shared/words/language.ts';
import { modeText } from '../../shared/words/setting-names.ts';
import { commonWords } from '../../shared/words/words.ts';
import { runAgainLink } from '../fits/stale-notice.tsx';
import { resultOf, warningsOf, type Fit } from './fit.ts';
import { draftFor, rivalsOf } from './other-distributions.ts';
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

/** Leads to the form with each distribution that a warning names. */
function RivalLinks({ fit }: { fit: Fit }) {
  const result = resultOf(fit);
  const links = rivalsOf(result).map((rival, index) => {
    const name = translated(distributionLabels).named(rival.distribution);
    return (
      <LinkButton key={index} size="xs" href={runAgainLink(fit.dataset.id, fit.id, draftFor(rival, result))}>
        {rival.mode === null ? resultWords.tryDistribution(name) : resultWords.tryForMode(name, modeText(rival.mode))}
      </LinkButton>
    );
  });
  return links.length > 0 && <div className="row">{links}</div>;
}

export function FitWarnings({ fit, mayRun }: { fit: Fit; mayRun: boolean }) {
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
      {mayRun && <RivalLinks fit={fit} />}
    </Card>
  );
}
