import type { TargetResult } from '@motorlife/analysis';
import { targetLabels } from '@motorlife/messages/labels';
import { facts, section } from './blocks.ts';
import type { Fact, Section } from './blocks.ts';
import { formatApart, formatChance, formatLifeUp, formatShape } from './numbers.ts';
import type { Voice } from './voice.ts';

export const targetName = ({ percent, life }: { percent: number; life: number }, voice: Voice): string =>
  `B${percent}\u00a0≥\u00a0${voice.lifeInBoth(life)}`;

const apartFrom = (life: number) => (bound: number) => formatApart(bound, life);

export function targetAnswer(target: TargetResult, voice: Voice): string {
  const words = targetLabels[voice.language];
  const { verdict, life, lower, upper } = target;
  const [goal, name] = [targetName(target, voice), `B${target.percent}`];
  const bound = (value: number) => voice.lifeInBoth(value, apartFrom(life));
  const hangs = target.other_shapes?.some((other) => other.verdict !== verdict) ? ` ${words.hangsOnShape}` : '';
  if (verdict === 'missed') return words.missed(goal, name, voice.words.atMost(voice.level, bound(upper!))) + hangs;
  // A bound that reaches the target and yet shows nothing is that of a motor with a mode left out.
  if (lower === null || (verdict === 'not_shown' && lower >= life)) return words.unknown(goal) + hangs;
  return (
    words[verdict === 'met' ? 'met' : 'notShown'](goal, name, voice.words.atLeast(voice.level, bound(lower))) + hangs
  );
}

/** Rounded down where the usual rounding would reach the reliability that was not shown. */
function demonstratedChance(share: number, percent: number): string {
  const needed = 100 - percent;
  const text = formatChance(share);
  return 100 * share < needed && parseFloat(text) >= needed ? `${Math.floor(share * 1e6) / 1e4}%` : text;
}

/** `canRunOn`: whether the analysis asked what more running of the survivors would show. */
export function targetSection(target: TargetResult, canRunOn: boolean, voice: Voice): Section {
  const words = targetLabels[voice.language];
  const { verdict, life, percent, demonstrated_reliability, further_time, survivors } = target;
  const bound = (value: number | null) => (value === null ? voice.words.unbounded : voice.life(value, apartFrom(life)));
  const lines: Fact[] = [[words.bound, words.oneSided(bound(target.lower), voice.level)]];
  if (demonstrated_reliability !== null) {
    const share = demonstratedChance(demonstrated_reliability, percent);
    lines.push([words.demonstrated, words.reliability(share, voice.life(life), voice.level)]);
  }
  if (verdict === 'not_shown' && canRunOn) {
    const time = further_time === null ? null : voice.life(further_time, formatLifeUp);
    const moreUnits = survivors === 0 ? words.noneRunning : words.moreUnits;
    lines.push([words.toShow, time === null ? moreUnits : words.runOn(survivors, time)]);
  }
  for (const other of target.other_shapes ?? []) {
    lines.push([
      words.ifShape(formatShape(other.shape)),
      words.otherVerdict(words.verdicts[other.verdict], bound(other.lower)),
    ]);
  }
  return section(`${words.title} ${targetName(target, voice)}: ${words.verdicts[verdict]}`, facts(lines));
}
