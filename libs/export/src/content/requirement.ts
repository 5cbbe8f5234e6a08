import type { Language } from '@motorlife/messages';
import { storedMissionLabels } from '@motorlife/messages/labels/figures';
import { targetText } from './settings.ts';

/** One revision of a mission that a server keeps. */
export interface NamedMission {
  readonly name: string;
  readonly revision: number;
}

/** Its name, with its revision once it has had several. */
export const missionText = ({ name, revision }: NamedMission, language: Language): string =>
  revision > 1 ? storedMissionLabels[language].revised(name, revision) : name;

export const underMission = (text: string, mission: NamedMission | null | undefined, language: Language): string =>
  mission ? storedMissionLabels[language].under(text, missionText(mission, language)) : text;

/** Such as "B10 ≥ 300,000 km, C90, under Passenger car". */
export const requirementText = (
  requirement: Parameters<typeof targetText>[0] & { readonly mission?: NamedMission | null | undefined },
  language: Language,
): string => underMission(targetText(requirement), requirement.mission, language);
