import type { WordedMessage } from '@motorlife/messages';
import type { SampleCounts } from './estimates.ts';
import type {
  BLife,
  EquivalentLives,
  ForecastResult,
  LabelledError,
  LabelledResult,
  Prediction,
  Provenance,
  Result,
  Verdicts,
} from './result.ts';

/** What `--analysis modes --json` prints. */
export interface ModesResult {
  readonly format: 1;
  readonly confidence_level: number;
  readonly sides: 'two' | 'lower';
  readonly time_unit: string;
  readonly sample: SampleCounts;
  /** Those with failures in order of first appearance, then those only declared. A mode's warnings are its own; those about the inputs are in `warnings`. */
  readonly modes: readonly (LabelledResult | LabelledError)[];
  /** The whole motor, which fails at the first of its modes. */
  readonly system: Verdicts & {
    readonly b_lives: readonly BLife[];
    /** The mode with the shortest B10. With no failure at all, that with the lowest bound on it. */
    readonly first_mode: string;
    /**
     * The mode that holds the lower bound down, at the worst target's B-life or else at B10. It is `least_tested` if it
     * has not failed, so that only more testing can raise that bound. Release 0.1.0 stored none.
     */
    readonly limited_by?: { readonly mode: string; readonly reason: 'failures' | 'least_tested' };
    readonly predictions?: readonly Prediction[];
    readonly equivalent?: EquivalentLives;
    /** Failures by any mode. It is less than the sum of the modes' own, since a unit fails only once. */
    readonly forecast?: readonly ForecastResult[];
  };
  readonly warnings: readonly WordedMessage[];
  readonly provenance: Provenance;
}

/** What every kind of analysis prints with `--json`, and the server stores. */
export type AnalysisResult = Result | ModesResult;
