import { CLEAR_LEAD } from '@motorlife/analysis';
import type { Result, Spread } from '@motorlife/domain';
import { checkLabels } from '@motorlife/messages/labels';
import { paragraph, section, table, type Section } from './blocks.ts';
import { formatLevel, formatShape, NOTHING } from './numbers.ts';
import type { Voice } from './voice.ts';

/** A correlation is called unusual when a smaller share than this of the simulated tests have a lower one. */
const UNUSUAL = 0.05;

export function modelCheckSections(
  { model_check, estimation_method, failure_pattern }: Result,
  voice: Voice,
): Section[] {
  if (model_check === undefined) return [];
  const words = checkLabels[voice.language];
  const { best, distributions } = model_check;
  const ranked = distributions.filter(
    ({ distribution }) => distribution !== 'exponential' || failure_pattern === 'random',
  );
  const lowest = Math.min(...ranked.map(({ aicc }) => aicc ?? Infinity));
  const isExponentialSetAside = distributions.some(
    (rival) => !ranked.includes(rival) && (rival.aicc ?? Infinity) - lowest <= CLEAR_LEAD,
  );
  const leaders = ranked
    .filter(({ aicc }) => aicc !== null && aicc - lowest <= CLEAR_LEAD)
    .map(({ distribution }) => words.distributions[distribution]);
  const rows = distributions.map(({ distribution, log_likelihood, aicc, b10 }) => [
    words.distributions[distribution],
    log_likelihood.toFixed(2),
    aicc?.toFixed(2) ?? NOTHING,
    b10 === null ? NOTHING : voice.life(b10),
  ]);
  const ranking = leaders.length > 1 ? words.tied(leaders.join(', ')) : words.clearlyBest(leaders.join());
  return [
    section(
      words.modelCheck,
      table([words.distribution, words.logLikelihood, 'AICc', 'B10'], rows),
      paragraph(
        best !== null && isExponentialSetAside ? words.notExponential : '',
        best === null ? words.tooFew : ranking,
        estimation_method === 'mle' ? '' : words.byLikelihood,
      ),
    ),
  ];
}

export function monteCarloSections({ monte_carlo, confidence_level }: Result, voice: Voice): Section[] {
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
        share === null ? '' : correlation(`${(100 * share).toFixed(1)}%`),
        unusable > 0 ? words.unusable(unusable) : '',
      ),
    ),
  ];
}
