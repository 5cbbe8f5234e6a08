import type { Analysis } from '@motorlife/analysis';
import {
  decidingBound,
  modeIn,
  summaryOf,
  type AnalysisResult,
  type DoubtRange,
  type TargetResult,
} from '@motorlife/domain';
import { formatList } from '@motorlife/messages';
import { barReasons, carriageLabels, distributionLabels, targetLabels } from '@motorlife/messages/labels';
import { facts, section, type Fact, type Section } from './blocks.ts';
import { boundPhrase, boundText, levelOf, lifeName, targetName } from './bound.ts';
import { missionPhrase, voiceForTarget } from './mission.ts';
import { formatCelsius, formatChance, formatGiven, formatLifeUp, formatTarget } from './numbers.ts';
import { hangsOnSentence, otherAssumptionsTable, otherShapeFacts } from './other-assumptions.ts';
import type { Voice } from './voice.ts';

type Judged = Pick<Analysis, 'result' | 'sample' | 'parts'>;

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
  const where = missionPhrase(result, voice.language);
  const placed = (name: string) => (where === null ? name : carriageLabels[voice.language].goal(name, where));
  const goal = placed(nameWithLevel(target, voice));
  if (barred_by.length > 0) return words.barred(goal, barReasons(barred_by, voice.language));
  // Release 0.1.0 stored barred verdicts without `barred_by`, so the reason may be unknown.
  if (decidingBound(target).isOverruled) return words.unknown(goal);
  const { mode } = summaryOf(result).conditions;
  const name = lifeName(percent, mode && modeIn(voice.language, mode));
  const bound = boundPhrase(target, voice);
  if (bound === null)
    return (voice.isNeverReached(target) ? distributionLabels[voice.language].notJudged : words.unset)(goal, name);
  return words[verdict === 'not_shown' ? 'notShown' : verdict](placed(targetName(target, voice)), name, bound);
}

/** How many failed before the target, with what the count leaves out. */
function failuresSentence({ life, failed_before }: TargetResult, analysis: Judged, voice: Voice): string {
  if (failed_before === undefined) return '';
  const words = targetLabels[voice.language];
  const { mode, useTemperature } = summaryOf(analysis.result).conditions;
  // Under a mission, each mode has its own ages.
  const byMode = voice.mission !== null && analysis.parts.length > 0;
  const samples = byMode ? analysis.parts.map((part) => part.analysis.sample) : [analysis.sample];
  const age = voice.life(life, formatTarget);
  const count = words.failedBefore(failed_before, voice.mission ? carriageLabels[voice.language].ofMission(age) : age, {
    mode: mode === null ? undefined : modeIn(voice.language, mode),
    carriedTo: useTemperature === null ? undefined : formatCelsius(useTemperature),
    isAtLeast: samples.some(({ intervals }) => intervals.some(({ start, end }) => start < life && life < end)),
  });
  if (samples.every(({ longest }) => longest < life))
    return `${count} ${voice.mission ? words.noneStandsFor : words.noneThatOld}`;
  const younger = analysis.parts.filter((part) => byMode && part.analysis.sample.longest < life);
  return younger.length === 0
    ? count
    : `${count} ${words.noneStandsForIn(
        formatList(
          younger.map(({ label }) => `"${modeIn(voice.language, label)}"`),
          5,
        ),
      )}`;
}

function targetAnswer(target: TargetResult, analysis: Judged, voice: Voice): string {
  const { percent, range } = target;
  const sentences = [
    verdictSentence(target, analysis, voice),
    hangsOnSentence(target, voice),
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
  return [
    ...tally,
    ...targets.map((target) => targetAnswer(target, analysis, voiceForTarget(target, analysis.result, voice))),
  ];
}

/** A reliability under this is not worth a line. */
const LEAST_DEMONSTRATED = 0.001;

/** Where the usual rounding would cross the required reliability, this stays on the verdict's side of it. */
function demonstratedChance(share: number, { percent, verdict }: TargetResult): string {
  const needed = 100 - percent;
  // It follows "at least", so it needs no sign of its own.
  const text = formatChance(share).replace('>', '');
  const readsAsMet = parseFloat(text) >= needed;
  if (verdict === 'met') return readsAsMet ? text : `${formatGiven(needed)}%`;
  return readsAsMet && 100 * share < needed ? `${Math.floor(share * 1e6) / 1e4}%` : text;
}

/** What would show a target that is not shown. Under a bar, more running may be no help, and its warning says what is. */
function adviceOn(target: TargetResult, voice: Voice): string | null {
  const words = targetLabels[voice.language];
  const { further_time, survivors, shown_on, taken_at_worst, barred_by = [] } = target;
  if (further_time !== null) {
    const running = words.runOn(survivors, voice.life(further_time, formatLifeUp));
    const advice = voice.mission ? words.onBench(running) : running;
    const dated = shown_on ? words.onDate(advice, shown_on) : advice;
    return taken_at_worst ? words.atWorst(dated, taken_at_worst) : dated;
  }
  if (barred_by.length > 0 || (voice.isNeverReached(target) && target.lower === null)) return null;
  if (taken_at_worst) return words.settleDoubts;
  return survivors === 0 ? words.noneRunning : words.moreUnits;
}

/** @param canRunOn whether the analysis asked what more running of the survivors would show. */
export function targetSection(target: TargetResult, canRunOn: boolean, voice: Voice): Section {
  const words = targetLabels[voice.language];
  const { verdict, life, demonstrated_reliability: share } = target;
  const lines: Fact[] = [[words.bound, boundText(target, voice)]];
  if (share !== null && share >= LEAST_DEMONSTRATED && !decidingBound(target).isOverruled) {
    const time = voice.life(life, formatTarget);
    const age = voice.mission ? carriageLabels[voice.language].ofMission(time) : time;
    lines.push([words.demonstrated, words.reliability(demonstratedChance(share, target), age, levelOf(target, voice))]);
  }
  const advice = verdict === 'not_shown' && (canRunOn || target.further_time !== null) ? adviceOn(target, voice) : null;
  if (advice !== null) lines.push([words.toShow, advice]);
  lines.push(...otherShapeFacts(target, voice));
  const title = `${words.title} ${nameWithLevel(target, voice)}: ${words.verdicts[verdict]}`;
  return { ...section(title, facts(lines), otherAssumptionsTable(target, voice)), isVerdict: true };
}

/** The section of each of a result's targets, in that target's own unit. */
export const targetSections = (result: AnalysisResult, canRunOn: boolean, voice: Voice): Section[] =>
  summaryOf(result).targets.map((target) => targetSection(target, canRunOn, voiceForTarget(target, result, voice)));
