// The conditions in service that a draft asks for.
import { levelsBeside, type NeededLevel } from '../stresses/level-draft.ts';
import type { AnalysisDataset } from './dataset.ts';
import { isInService, type AnalysisDraft } from './draft.ts';
import { allStresses } from './model-draft.ts';
import { unitsOfMission, type MissionUnit } from './target-draft.ts';

const missionOf = (draft: AnalysisDraft, { missions }: AnalysisDataset) =>
  isInService(draft) ? missions.find(({ name }) => name === draft.mission) : undefined;

/** The stresses that the draft's mission has no column for. Without a mission, all of them. */
export const levelsBesideMission = (draft: AnalysisDraft, dataset: AnalysisDataset): NeededLevel[] =>
  levelsBeside(allStresses(draft), missionOf(draft, dataset));

/** The units, beside that of the data, in which the draft's mission counts lives. */
export const missionUnitsOf = (draft: AnalysisDraft, dataset: AnalysisDataset): MissionUnit[] =>
  unitsOfMission(missionOf(draft, dataset), dataset.timeUnit ?? 'h');
