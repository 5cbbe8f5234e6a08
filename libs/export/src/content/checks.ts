import { CLEAR_LEAD, compoundOf } from '@motorlife/analysis';
import type { FailurePattern, ModelCheck, Result, Spread } from '@motorlife/domain';
import { checkLabels, distributionLabels } from '@motorlife/messages/labels';
import { paragraph, section, table, type Section } from './blocks.ts';
import { formatLevel, formatShape, NOTHING } from './numbers.ts';
import type { Voice } from './voice.ts';

/** A correlation is called unusual when a smaller share than this of the simulated tests have a lower one. */
const UNUSUAL = 0.05;

type Rival = ModelCheck['distributions'][number];

const isCompound = (rival: Rival): boolean => Boolean(compoundOf(rival));

/** Which distributions lead, and why one with a low AICc is not among them. */
function rankingOf({ best, distributions }: ModelCheck, pattern: FailurePattern | null, { language }: Voice): string[] {
  const words = checkLabels[language];
  const leader = distributions.find(({ distribution }) => distribution === best);
  if (leader === undefined) return [words.tooFew];
  const close = distributions.filter(({ aicc }) => aicc !== null && aicc - leader.aicc! <= CLEAR_LEAD);
  const isRuledOut = (rival: Rival) =>
    rival.distribution === 'exponential' &&
    rival !== leader &&
    (pattern === null ? rival.aicc! < leader.aicc! : pattern !== 'random');
  const lacksLead = (rival: Rival) => isCompound(rival) && (!isCompound(leader) || rival.aicc! < leader.aicc!);
  const leaders = close.filter((rival) => !isRuledOut(rival) && !lacksLead(rival));
  const names = leaders.map(({ distribution }) => words.distributions[distribution]).join(', ');
  const alone = close.some(lacksLead) ? words.preferred : words.clearlyBest;
  return [
    close.some(isRuledOut) ? words.notExponential : '',
    leaders.length > 1 ? words.tied(names) : alone(names),
    close.some(lacksLead) ? words.needsLead : '',
  ];
}

export function modelCheckSections(
  { model_check, estimation_method, failure_pattern }: Result,
  voice: Voice,
): Section[] {
  if (model_check === undefined) return [];
  const words = checkLabels[voice.language];
  const { doesNotExist } = distributionLabels[voice.language];
  const rows = model_check.distributions.map(({ distribution, log_likelihood, aicc, b10 }) => [
    words.distributions[distribution],
    log_likelihood.toFixed(2),
    aicc?.toFixed(2) ?? NOTHING,
    b10 === null ? (distribution === 'defective' ? doesNotExist : NOTHING) : voice.life(b10),
  ]);
  return [
    section(
      words.modelCheck,
      table([words.distribution, words.logLikelihood, 'AICc', 'B10'], rows),
      paragraph(
        ...rankingOf(model_check, failure_pattern, voice),
        estimation_method === 'mle' ? '' : words.byLikelihood,
      ),
    ),
  ];
}

export function monteCarloSections({ monte_carlo, confidence_level, distribution }: Result, voice: Voice): Section[] {
  if (monte_carlo === undefined) return [];
  const words = checkLabels[voice.language];
  const { iterations, seed, unusable, correlation_p_value: share } = monte_carlo;
  const row = (
    name: string,
    { mean, median, lower, upper }: Spread,
    format: (value: number) => string = voice.life,
  ) => [name, ...[mean, median, lower, upper].map((value) => (value === null ? NOTHING : format(value)))];
  const tails = [(1 - confidence_level) / 2, (1 + confidence_level) / 2].map(formatLevel);
  const rows = [
    row(voice.words.shape, monte_carlo.shape, formatShape),
    row(voice.words.scale, monte_carlo.scale),
    row('MTTF', monte_carlo.mttf),
    ...monte_carlo.b_lives.map((life) => row(`B${life.percent}`, life)),
  ];
  const correlation = (share ?? 1) < UNUSUAL ? words.unusualCorrelation : words.usualCorrelation;
  return [
    section(
      words.monteCarlo(iterations, seed),
      table(['', words.mean, words.median, ...tails], rows),
      paragraph(
        words.spread(voice.level),
        share === null ? '' : correlation(`${(100 * share).toFixed(1)}%`, words.distributions[distribution]),
        unusable > 0 ? words.unusable(unusable) : '',
      ),
    ),
  ];
}
