import { quoted } from '../wording/format.ts';
import { offScreen, warning, wording } from '../wording/wording.ts';

type Named = { mission: string };
type Revision = Named & { revision: number };

/** The missions that a server keeps, and the requirements that name them. */
export const storedMissions = {
  unknown_mission: wording<Named & { missions: readonly string[] }>({
    about: () => ['mission'],
    en: (p, v) =>
      `The server has no mission "${p.mission}". ${p.missions.length > 0 ? `It has ${quoted(p.missions)}. ` : ''}${v.either('Name a stored one, or store its file with missionCreate; push also takes the path of a file.', 'Choose another, or upload its file on the page of missions.')}`,
    ko: (p, v) =>
      `서버에 "${p.mission}" 미션이 없습니다. ${p.missions.length > 0 ? `저장된 미션: ${quoted(p.missions)}. ` : ''}${v.either('저장된 미션을 지정하거나 missionCreate로 파일을 등록하세요. push에는 파일 경로를 지정해도 됩니다.', '다른 미션을 고르거나 미션 페이지에서 파일을 올리세요.')}`,
  }),
  mission_archived: wording<Named>({
    about: () => ['mission'],
    en: (p) => `The mission "${p.mission}" is archived. Unarchive it, or take another.`,
    ko: (p) => `"${p.mission}" 미션은 보관 처리되었습니다. 보관을 해제하거나 다른 미션을 쓰세요.`,
  }),
  mission_in_use: wording<Named & { designs: readonly string[] }>({
    en: (p) =>
      `Requirements of ${quoted(p.designs)} name the mission "${p.mission}", so it cannot be archived. Change those requirements, or archive their designs, first.`,
    ko: (p) =>
      `${quoted(p.designs)} 설계의 요구사항이 "${p.mission}" 미션을 쓰고 있어 보관할 수 없습니다. 먼저 그 요구사항을 바꾸거나 설계를 보관 처리하세요.`,
  }),
  mission_file_outdated: offScreen<Revision & { latest: number; id: string }>({
    en: (p) =>
      `This file is revision ${p.revision} of the mission "${p.mission}", which is at revision ${p.latest} now. Put the latest file in its place, or give --mission ${p.id}. To go on with this file, store it as a mission of its own and give that name.`,
    ko: (p) =>
      `이 파일은 "${p.mission}" 미션의 ${p.revision}판이고, 지금은 ${p.latest}판이 최신입니다. 최신판 파일로 바꾸거나 --mission ${p.id} 옵션을 지정하세요. 이 파일을 계속 쓰려면 별도의 미션으로 등록하고 그 이름을 지정하세요.`,
  }),
  mission_stored_apart: warning<Named & { file: string }>({
    consequence: 'note',
    isOffScreen: true,
    means: 'The server has another mission of this file’s name, so `push` stored the file as a mission of its own.',
    en: (p) =>
      `The server's mission "${p.file}" has other content, and stays as it is. This file was stored as "${p.mission}". If it is meant to replace that one, upload it there as a new revision.`,
    ko: (p) =>
      `서버의 "${p.file}" 미션은 내용이 달라 그대로 두고, 이 파일은 "${p.mission}" 미션으로 저장했습니다. 기존 미션을 대체하려는 것이라면 그 미션에 새 개정판으로 올리세요.`,
  }),
  fit_mission_revised: wording<Revision>({
    en: (p) =>
      `The fit rests on revision ${p.revision} of the mission "${p.mission}", which has been revised since. Run the analysis again.`,
    ko: (p) =>
      `이 결과는 "${p.mission}" 미션의 ${p.revision}판에 근거하는데, 그 뒤 미션이 개정되었습니다. 다시 분석하세요.`,
  }),
  mission_revised_since_approval: warning<Revision>({
    consequence: 'caution',
    means: 'A requirement’s mission was revised after the fit was approved, so nobody has signed for this verdict.',
    en: (p) =>
      `This verdict is under revision ${p.revision} of the mission "${p.mission}", which is newer than the fit's approval. Run the analysis again, and have it approved.`,
    ko: (p) =>
      `이 판정은 결과가 승인된 뒤에 나온 "${p.mission}" 미션의 ${p.revision}판에 따른 것입니다. 다시 분석해 승인을 받으세요.`,
  }),
  requirement_needs_stresses: warning<Named>({
    consequence: 'caution',
    means: 'A requirement names a mission, and the fit has no stresses to carry the test to it, so it has no verdict.',
    en: (p, v) =>
      `A requirement is under the mission "${p.mission}", and this fit has no stresses that carry the hours of the test to it, so there is no verdict. Run the analysis again with ${v.setting('stress')}, or with stresses under ${v.setting('modes')}.`,
    ko: (p, v) =>
      `요구사항은 "${p.mission}" 미션 기준인데, 이 결과에는 시험 시간을 그 미션으로 환산할 스트레스가 없어 판정하지 않았습니다. ${v.setting('stress')} 또는 ${v.setting('modes')}에 스트레스를 지정해 다시 분석하세요.`,
  }),
  requirement_mission_unused: wording<Named & { columns: readonly string[] }>({
    en: (p) =>
      `The mission "${p.mission}" has a column for none of this fit's stresses (${p.columns.join(', ')}), so the fit says nothing of life under it. Revise the mission so that it has those columns, or name the stresses as its columns are named.`,
    ko: (p) =>
      `"${p.mission}" 미션에는 이 분석의 스트레스(${p.columns.join(', ')})에 해당하는 열이 하나도 없어 이 미션에서의 수명을 판정할 수 없습니다. 그 열을 넣어 미션을 개정하거나, 스트레스 이름을 미션의 열 이름에 맞추세요.`,
  }),
  requirement_unit_not_of_mission: wording<Named & { unit: string; time_unit: string }>({
    en: (p, v) =>
      `The requirement is in ${p.unit} and the data in ${p.time_unit}, and the mission "${p.mission}" does not relate the two. For km it needs a column of the vehicle's speed, and for years one of the hours in a year. Revise it, or run the analysis under it with ${v.setting('equivalent')}.`,
    ko: (p, v) =>
      `요구사항은 ${p.unit} 단위이고 데이터는 ${p.time_unit} 단위인데, "${p.mission}" 미션으로는 둘을 환산할 수 없습니다. km에는 차속 열이, 년에는 연간 시간 열이 필요합니다. 미션을 개정하거나, 이 미션으로 ${v.setting('equivalent')} 값을 지정해 다시 분석하세요.`,
  }),
  requirement_levels_from_fit: warning<Named & { use: readonly string[] }>({
    consequence: 'caution',
    means:
      'A requirement’s mission has no column for a stress, so its level in service is the one that the fit was given.',
    en: (p) =>
      `The mission "${p.mission}" does not give every stress, so ${p.use.join(', ')} is taken from the fit. Check that this is what the requirement means, or add it to the mission.`,
    ko: (p) =>
      `"${p.mission}" 미션에 없는 스트레스는 분석에 지정한 값(${p.use.join(', ')})을 썼습니다. 요구사항이 뜻하는 조건인지 확인하거나 미션에 그 열을 추가하세요.`,
  }),
  requirement_names_no_mission: warning<{ mission: string | null; use: readonly string[] }>({
    consequence: 'caution',
    means: 'A requirement names no mission, so it is judged under the conditions in service that the fit was run with.',
    en: (p) =>
      `The requirement names no mission, so it is judged ${p.mission === null ? `at ${p.use.join(', ')}` : `under the mission "${p.mission}"`}, as this fit was run. Name its mission, and no analysis can choose easier conditions.`,
    ko: (p) =>
      `요구사항에 미션이 없어 이 분석에 쓴 ${p.mission === null ? `조건(${p.use.join(', ')})` : `"${p.mission}" 미션`}으로 판정했습니다. 요구사항에 미션을 지정하면 분석 조건과 상관없이 그 미션으로 판정합니다.`,
  }),
};
