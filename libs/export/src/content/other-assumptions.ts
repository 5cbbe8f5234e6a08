import { decidingBound, modeIn, STRESS_RELATIONS, type JudgedLife, type TargetResult } from '@motorlife/domain';
import { targetLabels } from '@motorlife/messages/labels';
import { givenCoefficient } from './assumptions.ts';
import { table, type Fact, type Table } from './blocks.ts';
import { boundText, levelOf, lifeName } from './bound.ts';
import { formatBound, formatShape, NOTHING } from './numbers.ts';
import type { Voice } from './voice.ts';

/** The verdict with one assumed number changed. */
interface Variant {
  /** Such as "β", and such as "β = 2.00". */
  readonly name: string;
  readonly change: string;
  readonly mode: string | undefined;
  readonly judged: JudgedLife;
}

function variantsOf(target: TargetResult, { language }: Voice): Variant[] {
  const { other_coefficients = [], other_shapes = [] } = target;
  // The result has no upper bound under another assumption, and a lower one does not decide a miss.
  // The target's own estimate stays, to tell a bound that is too tiny to show.
  const judgedOf = ({ verdict, lower }: Pick<TargetResult, 'verdict' | 'lower'>) => ({
    ...target,
    verdict,
    lower,
    upper: null,
  });
  const coefficients = other_coefficients.map((other) => ({
    name: targetLabels[language].coefficientOf(STRESS_RELATIONS[other.relation].coefficient.symbol, other.column),
    change: givenCoefficient(other, other.coefficient, language),
    mode: other.mode && modeIn(language, other.mode),
    judged: judgedOf(other),
  }));
  const shapes = other_shapes.map((other) => ({
    name: 'β',
    change: `β = ${formatShape(other.shape)}`,
    mode: other.mode && modeIn(language, other.mode),
    judged: judgedOf(other),
  }));
  return [...coefficients, ...shapes];
}

/** Names the assumptions on which the verdict hangs, if any. */
export function hangsOnSentence(target: TargetResult, voice: Voice): string {
  const decisive = variantsOf(target, voice).filter(({ judged }) => judged.verdict !== target.verdict);
  const names = new Set(decisive.map(({ name, mode }) => (mode === undefined ? name : `${name} (${mode})`)));
  return names.size === 0 ? '' : targetLabels[voice.language].hangsOn([...names].join(', '));
}

const isOfOneShape = (variants: readonly Variant[]): boolean =>
  variants.every(({ name, mode }) => name === 'β' && mode === undefined);

/** Where one β is all that was assumed: a line for each other value of it. */
export function otherShapeFacts(target: TargetResult, voice: Voice): Fact[] {
  const words = targetLabels[voice.language];
  const variants = variantsOf(target, voice);
  if (!isOfOneShape(variants)) return [];
  return variants.map(({ judged }, index) => {
    const verdict = words.verdicts[judged.verdict];
    const text = judged.verdict === 'missed' ? verdict : words.otherVerdict(verdict, boundText(judged, voice));
    return [words.ifShape(formatShape(target.other_shapes![index]!.shape)), text];
  });
}

/** Where more was assumed: a row for each change. A bound that does not decide its verdict is left out. */
export function otherAssumptionsTable(target: TargetResult, voice: Voice): Table | false {
  const words = targetLabels[voice.language];
  const variants = variantsOf(target, voice);
  if (isOfOneShape(variants)) return false;
  const modes = variants.map(({ mode }) => mode);
  const rows = variants
    .toSorted((a, b) => modes.indexOf(a.mode) - modes.indexOf(b.mode))
    .map(({ change, mode, judged }) => {
      const { value, isOverruled } = decidingBound(judged);
      const isShown = value !== null && !isOverruled;
      const bound = isShown
        ? voice.inBothUnits((factor) => formatBound(value * factor, judged.life * factor))
        : NOTHING;
      return [mode === undefined ? change : `${mode}: ${change}`, words.verdicts[judged.verdict], bound];
    });
  return table(
    [words.ifInstead, words.verdict, words.lowerAt(lifeName(target.percent), levelOf(target, voice))],
    rows,
    [0, 1],
  );
}
