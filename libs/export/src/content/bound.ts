import { decidingBound, type JudgedLife } from '@motorlife/domain';
import type { Language } from '@motorlife/messages';
import { distributionLabels, targetLabels } from '@motorlife/messages/labels/figures';
import { formatBound, formatGiven, formatLevel, formatTarget } from './numbers.ts';
import { Voice } from './voice.ts';

export const levelOf = ({ confidence_level }: JudgedLife, voice: Voice): string =>
  confidence_level === undefined ? voice.level : formatLevel(confidence_level);

/** Such as "B1", or "B10 (bearing)" with what it holds for. */
export const lifeName = (percent: number, holdsFor?: string | null): string =>
  `B${formatGiven(percent)}${holdsFor ? ` (${holdsFor})` : ''}`;

/** Such as "B10 ≥ 5,000 h = 200,000 km". */
export function targetName(target: { percent: number; life: number } | JudgedLife, voice: Voice): string {
  const bound = 'verdict' in target ? decidingBound(target).value : null;
  const life = voice.inBothUnits((factor) => formatTarget(target.life * factor, bound && bound * factor));
  return `${lifeName(target.percent)}\u00a0≥\u00a0${life}`;
}

/** Such as "at least 2,128 h with 90% confidence". Null where the data set no such bound. */
export function boundPhrase(judged: JudgedLife, voice: Voice): string | null {
  const { side, value } = decidingBound(judged);
  if (value === null) return null;
  const life = voice.inBothUnits((factor) => formatBound(value * factor, judged.life * factor));
  return (side === 'lower' ? voice.words.atLeast : voice.words.atMost)(levelOf(judged, voice), life);
}

/** What stands beside a verdict: the bound that decided it, what it is of, its confidence, and whether it is overruled. */
export function boundText(judged: JudgedLife, voice: Voice, holdsFor?: string | null): string {
  const words = targetLabels[voice.language];
  const name = lifeName(judged.percent, holdsFor);
  const phrase = boundPhrase(judged, voice);
  if (phrase === null)
    return (voice.isNeverReached(judged) ? distributionLabels[voice.language].neverReached : words.noBoundOn)(name);
  const text = words.boundOn(name, phrase);
  return decidingBound(judged).isOverruled ? words.overruled(text) : text;
}

interface Requirement {
  readonly life: number;
  readonly unit: string;
  readonly confidence: number;
  readonly mode: string | null;
}

/** The same for a design's requirement, in its own unit too. The lives of `judged` are in `timeUnit`. */
export function requirementBound(
  { life, unit, confidence, mode }: Requirement,
  judged: JudgedLife,
  timeUnit: string,
  language: Language,
): string {
  const equivalent = unit === timeUnit ? undefined : { unit, factor: life / judged.life };
  const voice = new Voice({ time_unit: timeUnit, confidence_level: confidence, equivalent }, language);
  return boundText(judged, voice, mode);
}
