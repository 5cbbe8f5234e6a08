import { conditionsOf } from '@motorlife/domain';
import { criteriaOf } from '../criteria/draft.ts';
import { modeOptions } from '../criteria/failure-modes.ts';
import type { AnalysisDataset } from './dataset.ts';
import type { AnalysisDraft } from './draft.ts';

/** The modes that the records name and that the draft's criteria can find, each with its label. */
export function knownModes(draft: AnalysisDraft, dataset: AnalysisDataset, chosen = '') {
  const hasLogs = dataset.loggedMotors.totalCount > 0;
  const judged = conditionsOf(criteriaOf(draft.criteria)).map(({ type }) => type);
  return modeOptions({ named: dataset.failureModes, hasLogs, judged, chosen });
}
