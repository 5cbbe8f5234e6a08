import { summaryOf, type AnalysisResult } from '@motorlife/domain';
import { formatCount, type Language } from '@motorlife/messages';
import { distributionLabels, resultLabels, targetLabels } from '@motorlife/messages/labels';
import { list, paragraph, section, table } from '../content/blocks.ts';
import { boundText, targetName } from '../content/bound.ts';
import { cautionBlocks } from '../content/cautions.ts';
import { parametersText } from '../content/fits-table.ts';
import { voiceForTarget } from '../content/mission.ts';
import { formatShape, NOTHING } from '../content/numbers.ts';
import { scopeLines } from '../content/scope.ts';
import { Voice } from '../content/voice.ts';
import type { SummaryItem } from '../tables/summary.ts';
import { layOut } from './layout.ts';

/** @param areWeibull whether the table has columns for β and η, in place of one for any parameters */
function cellsOf(result: AnalysisResult, areWeibull: boolean, language: Language): string[] {
  const voice = new Voice(result, language);
  const { fit, b10, worstTarget } = summaryOf(result);
  const b10Cells = voice.lifeCells(b10);
  const shape = fit?.shape.estimate ? formatShape(fit.shape.estimate) : NOTHING;
  const scale = fit?.scale.estimate ? voice.life(fit.scale.estimate) : NOTHING;
  return [
    formatCount(result.sample.units),
    formatCount(result.sample.failures),
    ...(areWeibull ? [shape, scale] : [fit ? parametersText(fit, voice) : NOTHING]),
    ...(worstTarget ? b10Cells.slice(0, 1) : b10Cells),
    fit?.correlation?.toFixed(3) ?? NOTHING,
    ...(worstTarget ? [targetLabels[language].verdicts[worstTarget.verdict]] : []),
  ];
}

/** The target that an item's verdict is about, and the bound that decided it. */
function verdictLine({ label, result }: { label: string; result: AnalysisResult }, language: Language): string[] {
  const { worstTarget, equivalent, conditions } = summaryOf(result);
  if (worstTarget === undefined) return [];
  const voice = voiceForTarget(worstTarget, result, new Voice({ ...result, equivalent }, language));
  const verdict = targetLabels[language].verdicts[worstTarget.verdict];
  return [
    `${label}: ${targetName(worstTarget, voice)}, ${verdict}. ${boundText(worstTarget, voice, conditions.mode)}.`,
  ];
}

/** A row for each item, then the verdicts' bounds, the cautions and the reasons why some gave no result. */
export function summaryText(items: readonly SummaryItem[], language: Language): string {
  const words = resultLabels[language];
  const fitted = items.filter((item) => 'result' in item);
  const refusals = items.flatMap((item) => ('error' in item ? [`${item.label}: ${item.error.message}`] : []));
  const refused = refusals.length > 0 ? [section(words.refused, list(refusals))] : [];
  if (fitted[0] === undefined) return layOut([], refused);
  const voice = new Voice(fitted[0].result, language);
  const verdicts = fitted.flatMap((item) => verdictLine(item, language));
  const isJudged = verdicts.length > 0;
  const lastColumns = isJudged ? ['B10', 'r', targetLabels[language].title] : [...voice.head('B10'), 'r'];
  const areWeibull = fitted.every(({ result }) => summaryOf(result).conditions.distribution === null);
  const parameters = areWeibull ? ['β', 'η'] : [distributionLabels[language].parametersHead];
  const head = [words.name, words.units, words.failures, ...parameters, ...lastColumns];
  const rows = items.map((item) => [
    item.label,
    ...('result' in item ? cellsOf(item.result, areWeibull, language) : head.slice(1).map(() => NOTHING)),
  ]);
  const cautions = fitted.flatMap(({ label, result }) => cautionBlocks(result.warnings, voice.messages, label));
  const title = isJudged ? words.judgedSummary : words.summary(voice.confidence);
  const scope = [...new Set(fitted.flatMap(({ result }) => scopeLines(result, language)))];
  const summary = section(
    title,
    table(head, rows, areWeibull ? [0] : [0, 3]),
    scope.length > 0 && paragraph(`${scope.join('. ')}.`),
    isJudged && list(verdicts),
  );
  return layOut([], [summary, section(null, ...cautions), ...refused]);
}
