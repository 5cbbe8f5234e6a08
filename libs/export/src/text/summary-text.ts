import { summaryOf, type AnalysisResult } from '@motorlife/domain';
import { formatCount, type Language } from '@motorlife/messages';
import { resultLabels, targetLabels } from '@motorlife/messages/labels';
import { list, section, table } from '../content/blocks.ts';
import { cautionBlocks } from '../content/cautions.ts';
import { formatShape, NOTHING } from '../content/numbers.ts';
import { Voice } from '../content/voice.ts';
import type { SummaryItem } from '../tables/summary.ts';
import { layOut } from './layout.ts';

function cellsOf(result: AnalysisResult, language: Language): string[] {
  const voice = new Voice(result, language);
  const { fit, b10, worstTarget } = summaryOf(result);
  return [
    formatCount(result.sample.units),
    formatCount(result.sample.failures),
    fit ? formatShape(fit.shape.estimate!) : NOTHING,
    fit?.scale.estimate ? voice.life(fit.scale.estimate) : NOTHING,
    ...voice.cells(b10),
    fit?.correlation?.toFixed(3) ?? NOTHING,
    ...(worstTarget ? [targetLabels[language].verdicts[worstTarget.verdict]] : []),
  ];
}

/** A row for each item, then the cautions and the reasons why some gave no result. */
export function summaryText(items: readonly SummaryItem[], language: Language): string {
  const words = resultLabels[language];
  const fitted = items.filter((item) => 'result' in item);
  const refusals = items.flatMap((item) => ('error' in item ? [`${item.label}: ${item.error.message}`] : []));
  const refused = refusals.length > 0 ? [section(words.refused, list(refusals))] : [];
  if (fitted[0] === undefined) return layOut([], refused);
  const voice = new Voice(fitted[0].result, language);
  const verdict = summaryOf(fitted[0].result).worstTarget ? [targetLabels[language].title] : [];
  const head = [words.name, words.units, words.failures, 'β', 'η', ...voice.head('B10'), 'r', ...verdict];
  const rows = items.map((item) => [
    item.label,
    ...('result' in item ? cellsOf(item.result, language) : head.slice(1).map(() => NOTHING)),
  ]);
  const cautions = fitted.flatMap(({ label, result }) => cautionBlocks(result.warnings, voice.messages, label));
  const summary = section(words.summary(voice.confidence), table(head, rows));
  return layOut([], [summary, section(null, ...cautions), ...refused]);
}
