import { formatCount } from '@motorlife/messages';
import { translated } from '../../shared/words/language.ts';

const en = {
  mission: 'Mission',
  listNote: 'Conditions in service. Requirements name them, and all designs share them.',
  none: 'No mission yet',
  noneNote: 'Upload a table of the conditions in service, or the log of a drive.',
  noMission: 'No mission',
  showArchived: 'Show archived',
  create: 'New mission',
  fileNote:
    'A table with a share or hours for each condition, or the log of a drive. Name its columns as the stresses of your tests. A column in km/h gives lives in km, and one of hours per year gives them in years.',
  nameNote: 'It cannot be changed later. By default, the file’s name.',
  note: 'Note',
  noteNote: 'Optional. Where it comes from, such as a specification or a fleet.',
  editNote: 'Edit the note',
  revise: 'New revision',
  reviseNote: (designs: number) =>
    `Every fit under an earlier revision becomes stale${designs > 0 ? `, and the requirements of ${designs === 1 ? '1 design' : `${formatCount(designs)} designs`} are judged under the new one at once` : ''}. To try other conditions, make a new mission instead.`,
  download: 'Download',
  content: 'Content',
  table: (count: number) => (count === 1 ? '1 condition' : `${formatCount(count)} conditions`),
  log: (hours: string) => `A drive of ${hours}`,
  meanSpeed: (speed: string) => `${speed} km/h on average`,
  perYear: (hours: string) => `${hours} a year`,
  conditions: 'Conditions',
  share: 'Share of time',
  firstOf: (shown: number, all: number) =>
    `The first ${formatCount(shown)} of ${formatCount(all)}. The file has them all.`,
  logNote: (columns: string) =>
    `A stress can name these columns: ${columns}. A fit shows how the damage is spread over them.`,
  revision: 'Revision',
  revisionNumber: (number: number) => `Revision ${number}`,
  revisions: 'Revisions',
  requiredBy: 'Named by requirements of',
  notRequired: 'No requirement names it.',
  fits: 'Fits under it',
  noFits: 'No fit has been run under it.',
};

const ko: typeof en = {
  mission: '미션',
  listNote: '실사용 조건입니다. 요구사항에서 지정하며 모든 설계가 함께 씁니다.',
  none: '아직 미션이 없습니다',
  noneNote: '실사용 조건표나 주행 로그를 올리세요.',
  noMission: '미션 없음',
  showArchived: '보관된 미션 표시',
  create: '새 미션',
  fileNote:
    '조건별 비율이나 시간을 적은 표, 또는 주행 로그입니다. 열 이름은 시험의 스트레스와 같게 하세요. km/h 열이 있으면 수명을 km로, 연간 시간 열이 있으면 년으로 환산합니다.',
  nameNote: '나중에 바꿀 수 없습니다. 비워 두면 파일 이름을 씁니다.',
  note: '메모',
  noteNote: '선택 사항입니다. 사양서나 차량군 같은 출처를 적습니다.',
  editNote: '메모 수정',
  revise: '새 개정판',
  reviseNote: (designs) =>
    `이전 개정판으로 분석한 결과는 모두 재분석이 필요해${designs > 0 ? `지고, 설계 ${formatCount(designs)}개의 요구사항은 곧바로 새 개정판으로 판정합니다` : '집니다'}. 다른 조건을 시험해 보려면 새 미션을 만드세요.`,
  download: '내려받기',
  content: '내용',
  table: (count) => `조건 ${formatCount(count)}개`,
  log: (hours) => `주행 로그 ${hours}`,
  meanSpeed: (speed) => `평균 ${speed} km/h`,
  perYear: (hours) => `연간 ${hours}`,
  conditions: '조건',
  share: '시간 비율',
  firstOf: (shown, all) => `${formatCount(all)}개 중 처음 ${formatCount(shown)}개입니다. 전체는 파일에 있습니다.`,
  logNote: (columns) => `스트레스로 지정할 수 있는 열: ${columns}. 손상이 어느 구간에 몰리는지는 분석 결과에 나옵니다.`,
  revision: '개정판',
  revisionNumber: (number) => `${number}판`,
  revisions: '개정 이력',
  requiredBy: '요구사항에 쓰는 설계',
  notRequired: '이 미션을 지정한 요구사항이 없습니다.',
  fits: '이 미션으로 분석한 결과',
  noFits: '이 미션으로 분석한 결과가 없습니다.',
};

export const missionWords = translated({ en, ko });
