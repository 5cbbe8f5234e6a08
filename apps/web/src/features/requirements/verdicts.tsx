import { formatApart, withUnit } from '@motorlife/export/content';
import { barReasons } from '@motorlife/messages/labels';
import { Message } from '../../shared/parts/message.tsx';
import { Tag } from '../../shared/parts/notice.tsx';
import { amountIn, formatDate, lifeIn } from '../../shared/words/formats.ts';
import { useLanguage, useWords } from '../../shared/words/language.ts';
import { Gauge } from '../fits/gauge.tsx';
import { Verdict } from '../fits/tags.tsx';
import { targetText } from '../fits/target-text.ts';
import { fitWords } from '../fits/words.ts';
import { decidingBound } from './deciding-bound.ts';
import type { Judged } from './requirement.ts';
import { requirementWords } from './words.ts';

interface Props {
  readonly requirement: Judged;
  /** That of the fit that was judged. Without one, the page says once why there is none, and not for each requirement. */
  readonly timeUnit: string | undefined;
}

export function RequirementName({ requirement, timeUnit }: Props) {
  const { result, unit, reference } = requirement;
  const converted = result && timeUnit !== undefined && unit !== timeUnit && `= ${amountIn(result.life, timeUnit)}`;
  const notes = [converted, reference].filter(Boolean).join(' · ');
  return (
    <>
      {targetText(requirement)}
      {notes && <small>{notes}</small>}
    </>
  );
}

/** The verdict with what it rests on, or why there is none. */
export function RequirementVerdict({ requirement: { result, cautions, whyNoResult, life, unit }, timeUnit }: Props) {
  const words = useWords(requirementWords);
  const language = useLanguage();
  const fitLabels = useWords(fitWords);
  if (!result || timeUnit === undefined)
    return (
      <>
        <Tag>{words.noVerdict}</Tag>
        {timeUnit !== undefined && <small>{whyNoResult?.message}</small>}
      </>
    );
  const bound = decidingBound(result, life);
  const inOwnUnit = bound && unit !== timeUnit ? ` = ${withUnit(formatApart(bound.inTargetUnit, life), unit)}` : '';
  const facts = [
    bound && words.bounds[bound.side](withUnit(formatApart(bound.value, result.life), timeUnit)) + inOwnUnit,
    result.failedBefore && words.failedBefore(result.failedBefore),
    result.furtherTime && words.furtherTime(lifeIn(timeUnit)(result.furtherTime)),
    result.shownOn && words.shownOn(formatDate(result.shownOn, { dateStyle: 'medium', timeZone: 'UTC' })),
  ];
  const bars = result.barredBy.filter((code) => code !== 'fit_stale');
  return (
    <>
      <Verdict {...result} />
      <small>{facts.filter(Boolean).join(' · ')}</small>
      {result.barredBy.includes('fit_stale') && <small>{words.barredByStale}</small>}
      {cautions.length > 0 && (
        <details className="small">
          <summary>
            {bars.length > 0 ? words.whyBarred(barReasons(bars, language)) : fitLabels.cautions(cautions.length)}
          </summary>
          {cautions.map(({ message }) => (
            <Message key={message} text={message} />
          ))}
        </details>
      )}
    </>
  );
}

/** Each requirement beside its verdict. With a `colour`, a gauge shows how far the fit is from it. */
export function RequirementVerdicts({
  requirements,
  timeUnit,
  colour,
}: {
  requirements: readonly Judged[];
  timeUnit: string | undefined;
  colour?: string;
}) {
  return (
    <ul className="items requirements">
      {requirements.map((requirement) => (
        <li key={requirement.id}>
          <div>
            <RequirementName requirement={requirement} timeUnit={timeUnit} />
            {colour && requirement.result && (
              <Gauge value={requirement.result} level={requirement.result.life} colour={colour} />
            )}
          </div>
          <div>
            <RequirementVerdict requirement={requirement} timeUnit={timeUnit} />
          </div>
        </li>
      ))}
    </ul>
  );
}
