import type { Analysis } from '@motorlife/analysis';
import { decidingBound, summaryOf, type DoubtRange, type TargetResult } from '@motorlife/domain';
import { barReasons, targetLabels } from '@motorlife/messages/labels';
import { facts, section, type Fact, type Section } from './blocks.ts';
import { boundPhrase, boundText, levelOf, lifeName, targetName } from './bound.ts';
import { formatCelsius, formatChance, formatGiven, formatLifeUp, formatShape, formatTarget } from './numbers.ts';
import type { Voice } from './voice.ts';

type Judged = Pick<Analysis, 'result' | 'sample'>;

/** With its confidence, where that is not the result's. */
function nameWithLevel(target: TargetResult, voice: Voice): string {
  const name = targetName(target, voice);
  const level = levelOf(target, voice);
  return level === voice.level ? name : targetLabels[voice.language].atLevel(name, level);
}

/** How far the records in doubt move a B-life. */
export function rangeSentence(percent: number, range: DoubtRange | undefined, voice: Voice): string {
  if (range === undefined) return '';
  const words = targetLabels[voice.language];
  const { lowest, highest } = range;
  if (lowest === null) return words.rangeUnknown(`B${percent}`);
  return words.range(`B${percent}`, voice.life(lowest), highest === null ? null : voice.life(highest));
}

function verdictSentence(target: TargetResult, { result }: Judged, voice: Voice): string {
  const words = targetLabels[voice.language];
  const { verdict, percent, barred_by = [] } = target;
  const goal = nameWithLevel(target, voice);
  if (barred_by.length > 0) return words.barred(goal, barReasons(barred_by, voice.language));
  // Release 0.1.0 stored barred verdicts without `barred_by`, so the reason may be unknown.
  if (decidingBound(target).isOverruled) return words.unknown(goal);
  const name = lifeName(percent, summaryOf(result).conditions.mode);
  const bound = boundPhrase(target, voice);
  if (bound === null) return words.unset(goal, name);
  return words[verdict === 'not_shown' ? 'notShown' : verdict](targetName(target, voice), name, bound);
}

/** How many failed before the target, with what the count leaves out. */
function failuresSentence({ life, failed_before }: TargetResult, analysis: Judged, voice: Voice): string {
  if (failed_before === undefined) return '';
  const words = targetLabels[voice.language];
  const { mode, useTemperature } = summaryOf(analysis.result).conditions;
  const { intervals, longest } = analysis.sample;
  const count = words.failedBefore(failed_before, voice.life(life, formatTarget), {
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
    verdictSentence(target, analysis, voice),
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

/** Where the usual rounding would cross the required reliability, this stays on the verdict's side of it. */
function demonstratedChance(share: number, { percent, verdict }: TargetResult): string {
  const needed = 100 - percent;
  const text = formatChance(share);
  const readsAsMet = text.startsWith('>') || parseFloat(text) >= needed;
  if (verdict === 'met') return readsAsMet ? text : `${formatGiven(needed)}%`;
  return readsAsMet && 100 * share < needed ? `${Math.floor(share * 1e6) / 1e4}%` : text;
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
  const { verdict, life, demonstrated_reliability: share } = target;
  const lines: Fact[] = [[words.bound, boundText(target, voice)]];
  if (share !== null && share >= LEAST_DEMONSTRATED && !decidingBound(target).isOverruled) {
    const age = voice.life(life, formatTarget);
    lines.push([words.demonstrated, words.reliability(demonstratedChance(share, target), age, levelOf(target, voice))]);
  }
  const advice = verdict === 'not_shown' && canRunOn ? adviceOn(target, voice) : null;
  if (advice !== null) lines.push([words.toShow, advice]);
  for (const other of target.other_shapes ?? []) {
    const otherVerdict = words.verdicts[other.verdict];
    // The result has no upper bound at another β, and a lower one does not decide a miss.
    const bound = other.verdict !== 'missed' && boundText({ ...target, ...other, estimate: null, upper: null }, voice);
    lines.push([
      words.ifShape(formatShape(other.shape)),
      bound ? words.otherVerdict(otherVerdict, bound) : otherVerdict,
    ]);
  }
  const title = `${words.title} ${nameWithLevel(target, voice)}: ${words.verdicts[verdict]}`;
  return { ...section(title, facts(lines)), isVerdict: true };
}
