import type { ComparisonResult } from '@motorlife/domain';
import type { Language } from '@motorlife/messages';
import { comparisonLabels, workbookLabels } from '@motorlife/messages/labels';
import { estimateCells, type Row } from '../tables/table.ts';

/** The workbook's sheets of the pairs, and of those with other coefficients. */
export function comparisonSheets(result: ComparisonResult, language: Language): { name: string; rows: Row[] }[] {
  const rows = result.pairs.map((pair) => ({
    first: pair.first,
    second: pair.second,
    percent: result.percent,
    ...estimateCells('ratio', pair.ratio),
    probability_longer: pair.probability_longer,
    p_value: pair.p_value,
    verdict: pair.verdict,
    barred_by: pair.barred_by.join(' ') || null,
    ...(pair.against_margin && {
      margin: result.margin,
      one_sided_lower: pair.against_margin.lower,
      margin_p_value: pair.against_margin.p_value,
    }),
  }));
  const withOtherCoefficients = result.pairs.flatMap(({ first, second, other_coefficients = [] }) =>
    other_coefficients.map(({ mode = null, column, relation, coefficient, ratio, verdict }) => ({
      first,
      second,
      mode,
      column,
      relation,
      coefficient,
      ...estimateCells('ratio', ratio),
      verdict,
    })),
  );
  return [
    { name: workbookLabels[language].sheets.pairs, rows },
    { name: comparisonLabels[language].coefficientSheet, rows: withOtherCoefficients },
  ];
}
