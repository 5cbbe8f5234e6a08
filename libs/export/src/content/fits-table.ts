import type { LabelledResult, Result } from '@motorlife/domain';
import { formatCount } from '@motorlife/messages';
import { checkLabels, distributionLabels, modeLabels } from '@motorlife/messages/labels';
import { table, withoutBlankColumns, type Table } from './blocks.ts';
import { formatShape, NOTHING } from './numbers.ts';
import { estimateText, parametersOf } from './parameters.ts';
import type { Voice } from './voice.ts';

/** Some columns of a table of fits. */
interface Columns {
  readonly head: readonly string[];
  readonly areWords: boolean;
  cellsOf(result: Result): readonly string[];
}

const isShapeGiven = ({ provenance }: Result): boolean => provenance.settings.shape !== undefined;

/** Such as "μ = 4.150, σ = 0.522". */
export function parametersText(result: Result, { words }: Voice): string {
  const texts = parametersOf(result).flatMap((parameter) => {
    const estimate = estimateText(parameter);
    const note = parameter.isAssumed ? ` (${words.assumed})` : '';
    return estimate === null ? [] : `${parameter.symbol}\u00a0=\u00a0${estimate}${note}`;
  });
  return texts.join(', ') || NOTHING;
}

function weibullColumns(results: readonly Result[], voice: Voice): Columns {
  const areAllGiven = results.every(isShapeGiven);
  function cellsOf(result: Result): string[] {
    const [shape, ...bounds] = voice.cells(result.shape, formatShape);
    const { estimate: scale } = result.scale;
    const shownBounds = isShapeGiven(result) ? bounds.map(() => NOTHING) : bounds;
    return [shape!, ...shownBounds, scale === null ? NOTHING : voice.life(scale)];
  }
  return { head: [...voice.head(areAllGiven ? `β (${voice.words.assumed})` : 'β'), 'η'], areWords: false, cellsOf };
}

function distributionColumns(voice: Voice): Columns {
  const { names, parametersHead } = distributionLabels[voice.language];
  return {
    head: [checkLabels[voice.language].distribution, parametersHead],
    areWords: true,
    cellsOf: (result) => [names[result.distribution], parametersText(result, voice)],
  };
}

/** The counts and parameters of several fits, a row for each. Only Weibull fits share the columns of β and η. */
export function parametersTable(heading: string, fits: readonly LabelledResult[], voice: Voice): Table {
  const { words } = voice;
  const { pattern, patterns } = modeLabels[voice.language];
  const results = fits.map(({ result }) => result);
  const areWeibull = results.every(({ distribution }) => distribution === 'weibull');
  function patternOf(result: Result): string {
    const { failure_pattern, distribution, sample } = result;
    const isAssumed = isShapeGiven(result) || distribution === 'exponential' || sample.failures === 0;
    if (isAssumed) return results.every(isShapeGiven) ? NOTHING : words.assumed;
    return failure_pattern === null ? NOTHING : patterns[failure_pattern];
  }
  const groups: Columns[] = [
    {
      head: [words.units, words.failures],
      areWords: false,
      cellsOf: ({ sample }) => [formatCount(sample.units), formatCount(sample.failures)],
    },
    areWeibull ? weibullColumns(results, voice) : distributionColumns(voice),
    { head: [words.correlation], areWords: false, cellsOf: ({ correlation }) => [correlation?.toFixed(3) ?? NOTHING] },
    { head: [pattern], areWords: true, cellsOf: (result) => [patternOf(result)] },
  ];
  const areWords = [true, ...groups.flatMap(({ head, areWords }) => head.map(() => areWords))];
  const head = [heading, ...groups.flatMap((group) => group.head)];
  const rows = fits.map(({ label, result }) => [label, ...groups.flatMap(({ cellsOf }) => cellsOf(result))]);
  const wordColumns = [...areWords.keys()].filter((column) => areWords[column]);
  return withoutBlankColumns(table(head, rows, wordColumns), [NOTHING]);
}
