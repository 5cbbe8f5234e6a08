import type { Analysis } from '@motorlife/analysis';
import { summaryOf, type DoubtRange, type TargetResult } from '@motorlife/domain';
import { barReasons, targetLabels } from '@motorlife/messages/labels';
import { facts, section, type Fact, type Section } from './blocks.ts';
import { formatApart, formatCelsius, formatChance, formatLevel, formatLifeUp, formatShape } from './numbers.ts';
import type { Voice } from './voice.ts';

type Judged = Pick<Analysis, 'result' | 'sample'>;

export const targetName = ({ percent, life }: { percent: number; life: number }, voice: Voice): string =>
  `B${percent}\u00a0≥\u00a0${voice.lifeInBoth(life)}`;

const levelOf = ({ confidence_level }: TargetResult, voice: Voice): string =>
  confidence_level === undefined ? voice.level : formatLevel(confidence_level);

/** With its confidence, where that is not the result's. */
function nameWithLevel(target: TargetResult, voice: Voice): string {
  const name = targetName(target, voice);
  const level = levelOf(target, voice);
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
  const goal = targetName(target, voice);
  const name = `B${target.percent}`;
  const level = levelOf(target, voice);
  const bound = (value: number) => voice.lifeInBoth(value, apartFrom(life));
  if (barred_by.length > 0) return words.barred(nameWithLevel(target, voice), barReasons(barred_by, voice.language));
  if (verdict === 'missed') return words.missed(goal, name, voice.words.atMost(level, bound(upper!)));
  // Release 0.1.0 stored barred verdicts without `barred_by`, so the reason may be unknown.
  if (lower === null || (verdict === 'not_shown' && lower >= life)) return words.unknown(nameWithLevel(target, voice));
  return words[verdict === 'met' ? 'met' : 'notShown'](goal, name, voice.words.atLeast(level, bound(lower)));
}

/** How many failed before the target, with what the count leaves out. */
function failuresSentence({ life, failed_before }: TargetResult, analysis: Judged, voice: Voice): string {
  if (failed_before === undefined) return '';
  const words = targetLabels[voice.language];
  const { mode, useTemperature } = summaryOf(analysis.result).conditions;
  const { intervals, longest } = analysis.sample;
  const count = words.failedBefore(failed_before, voice.life(life), {
    mode: mode ?? undefined,
    carriedTo: useTemperature === null ? undefined : formatCelsius(useTemperature),
    isAtLeast: intervals.some(({ start, end }) => start < life && life < end),
  });
  return longest < life ? `${count} ${words.noneThatOld}` : count;
}

function targetAnswer(target: TargetResult, analysis: Judged, voice: Voice): string {
  const words = targetLabels[voice.language];
  const { verdict, percent, range, other_shapes = [] } = target;
  const sentences = [
    verdictSentence(target, voice),
    other_shapes.some((other) => other.verdict !== verdict) && words.hangsOnShape,
    failuresSentence(target, analysis, voice),
    // The answer on B10 has its own range beside it.
    percent !== 10 && rangeSentence(percent, range, voice),
  ];
  return sentences.filter(Boolean).join(' ');
}

/** A sentence for each target. Several are summed up first, so that a pass of the first is not read as a pass of all. */
export function targetAnswers(analysis: Judged, voice: Voice): string[] {
  const { targets } = summaryOf(analysis.result);
  const met = targets.filter(({ verdict }) => verdict === 'met').length;
  const tally = targets.length > 1 ? [targetLabels[voice.language].tally(met, targets.length)] : [];
  return [...tally, ...targets.map((target) => targetAnswer(target, analysis, voice))];
}

/** A reliability under this is not worth a line. */
const LEAST_DEMONSTRATED = 0.001;

/** Rounds down where the usual rounding would reach a required reliability that was not shown. */
function demonstratedChance(share: number, percent: number): string {
  const needed = 100 - percent;
  const text = formatChance(share);
  return 100 * share < needed && parseFloat(text) >= needed ? `${Math.floor(share * 1e6) / 1e4}%` : text;
}

/** What would show a target that is not shown. Under a bar, more running may be no help, and its warning says what is. */
function adviceOn(target: TargetResult, voice: Voice): string | null {
  const words = targetLabels[voice.language];
  const { further_time, survivors, shown_on, taken_at_worst, barred_by = [] } = target;
  if (further_time !== null) {
    const advice = words.runOn(survivors, voice.life(further_time, formatLifeUp));
    const dated = shown_on ? words.onDate(advice, shown_on) : advice;
    return taken_at_worst ? words.atWorst(dated, taken_at_worst) : dated;
  }
  if (barred_by.length > 0) return null;
  if (taken_at_worst) return words.settleDoubts;
  return survivors === 0 ? words.noneRunning : words.moreUnits;
}

/** @param canRunOn whether the analysis asked what more running of the survivors would show. */
export function targetSection(target: TargetResult, canRunOn: boolean, voice: Voice): Section {
  const words = targetLabels[voice.language];
  const { verdict, life, percent, demonstrated_reliability, barred_by = [] } = target;
  const level = levelOf(target, voice);
  const bound = (value: number | null) => (value === null ? voice.words.unbounded : voice.life(value, apartFrom(life)));
  const isBarred = barred_by.length > 0;
  const lines: Fact[] = [[words.bound, (isBarred ? words.overruled : words.oneSided)(bound(target.lower), level)]];
  if (demonstrated_reliability !== null && demonstrated_reliability >= LEAST_DEMONSTRATED && !isBarred) {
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
