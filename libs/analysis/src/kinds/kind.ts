import type { RecordSet, Settings } from '@motorlife/domain';
import type { SimulationPlan } from '@motorlife/weibull';
import type { AnalysisOptions } from '../fit/analysis.ts';

/** One kind of analysis: its run. `summaryOf` in libs/domain reads its result. */
export interface Kind<Analysis> {
  /** Whether its lives are combined from several fits. */
  readonly hasParts?: true;
  /** The settings have been checked against its `KIND_RULES`. A refusal is an `InputError`. */
  run(set: RecordSet, settings: Settings, options: AnalysisOptions): Analysis;
  /** The Monte Carlo that threads can share. A kind without it simulates inside `run`. */
  planSimulation?(set: RecordSet, settings: Settings): SimulationPlan;
}
