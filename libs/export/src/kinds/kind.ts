import type { PredictionRow, ReliabilityRow } from '@motorlife/analysis';
import type { AnalysisResult, Estimate } from '@motorlife/domain';
import type { Audience, Language } from '@motorlife/messages';
import type { Story } from '../content/story.ts';
import type { Row } from '../tables/table.ts';

/** The rows that one result has in `reliability_table.csv` and `prediction.csv`. */
export interface LifeTables {
  readonly result: AnalysisResult;
  /** Its name, where the tables hold several designs. */
  readonly design?: string;
  readonly reliability: readonly ReliabilityRow[];
  readonly prediction: readonly PredictionRow[];
}

export interface NamedEstimate {
  readonly quantity: string;
  readonly value: Estimate;
  readonly unit: string | null;
}

/** What is particular to the text and files of one kind of analysis. All else follows from its result's summary. */
export interface KindExport<Analysis> {
  story(analysis: Analysis, language: Language, audience: Audience): Story;
  lifeTables(analysis: Analysis): LifeTables[];
  /** The parameters that the workbook lists beyond β, η and the lives. */
  estimates?(analysis: Analysis): NamedEstimate[];
  /** The sheets that only its workbook has. */
  sheets?(analysis: Analysis, language: Language): { name: string; rows: Row[] }[];
}
