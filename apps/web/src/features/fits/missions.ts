export interface UnderMission {
  readonly mission: { readonly fileId: string } | null;
}

/** Whether a fit's lives are those that a requirement is about. One that names no mission takes any. */
export const holdsUnder = (requirement: UnderMission, fit: UnderMission): boolean =>
  requirement.mission === null || requirement.mission.fileId === fit.mission?.fileId;
