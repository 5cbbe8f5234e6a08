const en = {
  revised: (name: string, revision: number) => `${name} (revision ${revision})`,
  under: (requirement: string, mission: string) => `${requirement}, under ${mission}`,
  file: (mission: string, file: string, sha256: string) =>
    `The mission ${mission} is the file ${file}, SHA-256 ${sha256}.`,
};

const ko: typeof en = {
  revised: (name, revision) => `${name}(${revision}판)`,
  under: (requirement, mission) => `${requirement}, ${mission} 기준`,
  file: (mission, file, sha256) => `${mission} 미션의 파일: ${file}, SHA-256 ${sha256}.`,
};

/** A server's missions, where a requirement or a fit names one. */
export const storedMissionLabels = { en, ko };
