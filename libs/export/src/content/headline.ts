import type { BLife, ComparisonResult, Estimate, ModesResult, Result } from '@motorlife/domain';
import { formatLife, formatList } from '@motorlife/messages';
import { formatLevel, formatShape } from './numbers.ts';

const RULE = '='.repeat(40);
const NO_ESTIMATE = 'no estimate';

/** The first lines of a printed result. Scripts read them, so they are the same in every language. */
export const banner = (title: string, lines: readonly string[]): string[] => [RULE, title, RULE, ...lines, RULE];

export const bLifeOf = (lives: readonly BLife[], percent: number): BLife =>
  lives.find((life) => life.percent === percent)!;

const life = ({ estimate }: Estimate, unit: string): string =>
  estimate === null ? NO_ESTIMATE : `${formatLife(estimate)} ${unit}`;

function interval({ lower, upper }: Estimate, level: number, format: (value: number) => string): string {
  const ends = [lower, upper].map((end) => (end === null ? 'unbounded' : format(end)));
  return `[${ends.join(', ')}] (${formatLevel(level)} CI)`;
}

export function fitHeadline(result: Result): string[] {
  const { shape, scale, mttf, b_lives, correlation, confidence_level: level, time_unit: unit } = result;
  const isAssumed = result.provenance.settings.shape !== undefined;
  return banner('Weibull Analysis Result', [
    `Shape (β): ${formatShape(shape.estimate!)} ${isAssumed ? '(assumed)' : interval(shape, level, formatShape)}`,
    `Scale (η): ${life(scale, unit)} ${interval(scale, level, formatLife)}`,
    `MTTF: ${life(mttf, unit)}`,
    `B10 Life: ${life(bLifeOf(b_lives, 10), unit)}`,
    `Correlation: ${correlation?.toFixed(3) ?? 'n/a'}`,
  ]);
}

export const modesHeadline = ({ modes, system, time_unit }: ModesResult): string[] =>
  banner('Failure Mode Analysis Result', [
    `Modes: ${formatList(modes.map(({ label }) => label))}`,
    `First Mode: ${system.first_mode}`,
    `B10 Life: ${life(bLifeOf(system.b_lives, 10), time_unit)}`,
  ]);

export const comparisonHeadline = ({ fits, percent, time_unit }: ComparisonResult): string[] =>
  banner(
    'Design Comparison Result',
    fits.map(
      ({ label, result }) => `B${percent} Life (${label}): ${life(bLifeOf(result.b_lives, percent), time_unit)}`,
    ),
  );
