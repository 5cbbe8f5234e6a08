import type { DoubtRange, TargetResult } from '@motorlife/analysis';
import { barReasons, targetLabels } from '@motorlife/messages/labels';
import { facts, section } from './blocks.ts';
import type { Fact, Section } from './blocks.ts';
import { formatApart, formatChance, formatLevel, formatLifeUp, formatShape } from './numbers.ts';
import type { Voice } from './voice.ts';

export const targetName = ({ percent, life }: { percent: number; life: number }, voice: Voice): string =>
  `B${percent}\u00a0≥\u00a0${voice.lifeInBoth(life)}`;

const levelOf = ({ confidence_level }: TargetResult, voice: Voice): string =>
  confidence_level === undefined ? voice.level : formatLevel(confidence_level);

/** With its confidence, where that is not the result's. */
function nameWithLevel(target: TargetResult, voice: Voice): string {
  const [name, level] = [targetName(target, voice), levelOf(target, voice)];
  return level === voice.level ? name : targetLabels[voice.language].atLevel(name, level);
}

const apartFrom = (life: number) => (bound: number) => formatApart(bound, life);

/** How far the records in doubt move a B-life. */
export function rangeSentence(percent: number, range: DoubtRange | undefined, voice: Voice): string {
  if (range === undefined) return '';
  const words = targetLabels[voice.language];
  const { lowest, highest } = range;
  if (lowest === null) return words.rangeUnknown(`B${percent}`);
  return words.range(`B${percent}`, voice.life(lowest), highest === null ? null : voice.life(highest));
}

function verdictSentence(target: TargetResult, voice: Voice): string {
  const words = targetLabels[voice.language];
  const { verdict, life, lower, upper, barred_by = [] } = target;
  const [goal, name, level] = [targetName(target, voice), `B${target.percent}`, levelOf(target, voice)];
  const bound = (value: number) => voice.lifeInBoth(value, apartFrom(life));
  if (barred_by.length > 0) return words.barred(nameWithLevel(target, voice), barReasons(barred_by, voice.language));
  if (verdict === 'missed') return words.missed(goal, name, voice.words.atMost(level, bound(upper!)));
  // A stored verdict may have been kept back with no `barred_by` to say why.
  if (lower === null || (verdict === 'not_shown' && lower >= life)) return words.unknown(nameWithLevel(target, voice));
  return words[verdict === 'met' ? 'met' : 'notShown'](goal, name, voice.words.atLeast(level, bound(lower)));
}

export function targetAnswer(target: TargetResult, voice: Voice): string {
  const words = targetLabels[voice.language];
  const { verdict, percent, life, failed_before, range, other_shapes = [] } = target;
  const sentences = [
    verdictSentence(target, voice),
    other_shapes.some((other) => other.verdict !== verdict) && words.hangsOnShape,
    failed_before !== undefined && words.failedBefore(failed_before, voice.life(life)),
    // The answer on B10 has its own range beside it.
    percent !== 10 && rangeSentence(percent, range, voice),
  ];
  return sentences.filter(Boolean).join(' ');
}

/** Rounded down where the usual rounding would reach the reliability that was not shown. */
function demonstratedChance(share: number, percent: number): string {
  const needed = 100 - percent;
  const text = formatChance(share);
  return 100 * share < needed && parseFloat(text) >= needed ? `${Math.floor(share * 1e6) / 1e4}%` : text;
}

/** What would show a target that is not shown. Under a bar, more running may be no help, and its warning says what is. */
function adviceOn(target: TargetResult, voice: Voice): string | null {
  const words = targetLabels[voice.language];
  const { further_time, survivors, shown_on, barred_by = [] } = target;
  if (further_time !== null) {
    const advice = words.runOn(survivors, voice.life(further_time, formatLifeUp));
    return shown_on ? words.onDate(advice, shown_on) : advice;
  }
  if (barred_by.length > 0) return null;
  return survivors === 0 ? words.noneRunning : words.moreUnits;
}

/** `canRunOn`: whether the analysis asked what more running of the survivors would show. */
export function targetSection(target: TargetResult, canRunOn: boolean, voice: Voice): Section {
  const words = targetLabels[voice.language];
  const { verdict, life, percent, demonstrated_reliability, barred_by = [] } = target;
  const level = levelOf(target, voice);
  const bound = (value: number | null) => (value === null ? voice.words.unbounded : voice.life(value, apartFrom(life)));
  const isBarred = barred_by.length > 0;
  const lines: Fact[] = [[words.bound, (isBarred ? words.overruled : words.oneSided)(bound(target.lower), level)]];
  if (demonstrated_reliability !== null && !isBarred) {
    const share = demonstratedChance(demonstrated_reliability, percent);
    lines.push([words.demonstrated, words.reliability(share, voice.life(life), level)]);
  }
  const advice = verdict === 'not_shown' && canRunOn ? adviceOn(target, voice) : null;
  if (advice !== null) lines.push([words.toShow, advice]);
  for (const other of target.other_shapes ?? []) {
    lines.push([
      words.ifShape(formatShape(other.shape)),
      words.otherVerdict(words.verdicts[other.verdict], bound(other.lower)),
    ]);
  }
  return section(`${words.title} ${nameWithLevel(target, voice)}: ${words.verdicts[verdict]}`, facts(lines));
}
