/** What an entry's sentence is made of. */
export interface SentenceParts {
  /** What the action was done to, as `trailSubjectLabels` words it. */
  readonly it: string;
  /** The names of its dataset and its design. */
  readonly dataset: string;
  readonly design: string;
  /** What else the action is about, such as an earlier name. Empty if there is nothing. */
  readonly other: string;
}

type Sentence = (parts: SentenceParts) => string;

const en = {
  'design.create': (p) => `made ${p.it}`,
  'design.update': (p) => `changed ${p.it}`,
  'design.archive': (p) => `archived ${p.it}`,
  'design.unarchive': (p) => `reopened ${p.it}`,
  'requirement.create': (p) => `added the requirement ${p.other} to ${p.it}`,
  'requirement.update': (p) => `changed a requirement of ${p.it}`,
  'requirement.remove': (p) => `removed the requirement ${p.other} from ${p.it}`,
  'mission.create': (p) => `made ${p.it}`,
  'mission.revise': (p) => `made revision ${p.other} of ${p.it}`,
  'mission.update': (p) => `changed ${p.it}`,
  'mission.archive': (p) => `archived ${p.it}`,
  'mission.unarchive': (p) => `reopened ${p.it}`,
  'dataset.create': (p) => `made ${p.it} in the design ${p.design}`,
  'dataset.rename': (p) => `renamed the dataset ${p.other} to ${p.dataset}`,
  'dataset.archive': (p) => `archived ${p.it}`,
  'dataset.unarchive': (p) => `reopened ${p.it}`,
  'file.upload': (p) => `uploaded ${p.it}`,
  'import.add': (p) => `imported ${p.it} into ${p.dataset}${p.other && `, ${p.other}`}`,
  'import.remove': (p) => `took ${p.it} out of ${p.dataset}`,
  'failure_record.add': (p) => `entered ${p.it} in ${p.dataset}`,
  'failure_record.import': (p) => `read ${p.it} from ${p.other} into ${p.dataset}`,
  'failure_record.correct': (p) => `corrected ${p.it} in ${p.dataset}`,
  'failure_record.exclude': (p) => `excluded ${p.it} from ${p.dataset}`,
  'failure_record.restore': (p) => `restored ${p.it} to ${p.dataset}`,
  'failure_record.carry_over': (p) => `carried an earlier change of ${p.it} over to the new ${p.other}`,
  'motor_event.add': (p) => `marked ${p.other} in ${p.dataset}`,
  'motor_event.import': (p) => `read ${p.it} from ${p.other} into ${p.dataset}`,
  'motor_event.correct': (p) => `corrected ${p.it} in ${p.dataset}`,
  'motor_event.exclude': (p) => `excluded ${p.it} from ${p.dataset}`,
  'motor_event.restore': (p) => `restored ${p.it} to ${p.dataset}`,
  'motor_event.carry_over': (p) => `carried an earlier change of ${p.it} over to the new ${p.other}`,
  'motor.create': (p) => `added ${p.it} to the design ${p.design}`,
  'motor.update': (p) => `changed ${p.it} of the design ${p.design}`,
  'test_run.create': (p) => `began ${p.it} in ${p.dataset}`,
  'test_run.update': (p) => `changed ${p.it} in ${p.dataset}`,
  'attachment.add': (p) => `attached ${p.it} to ${p.other} in ${p.dataset}`,
  'attachment.correct': (p) => `corrected the note of ${p.it}, attached to ${p.other} in ${p.dataset}`,
  'attachment.withdraw': (p) => `withdrew ${p.it} from ${p.other} in ${p.dataset}`,
  'attachment.restore': (p) => `attached ${p.it} again to ${p.other} in ${p.dataset}`,
  'job.start': (p) => `started ${p.it} in ${p.dataset}`,
  'job.succeed': (p) => `finished ${p.it} in ${p.dataset}`,
  'job.fail': (p) => `could not finish ${p.it} in ${p.dataset}`,
  'job.cancel': (p) => `cancelled ${p.it} in ${p.dataset}`,
  'fit.create': (p) => `made ${p.it}`,
  'fit.approve': (p) => `approved ${p.it}`,
  'fit.withdraw': (p) => `withdrew ${p.it}`,
  'user.create': (p) => `made ${p.it}, with the role ${p.other}`,
  'user.update': (p) => (p.other ? p.other : `saved ${p.it} unchanged`),
  'user.set_password': (p) => `set a new password for ${p.it}`,
  'api_token.create': (p) => `made ${p.it}`,
  'api_token.revoke': (p) => `revoked ${p.it}`,
  'session.start': () => 'signed in',
  'session.end': () => 'signed out',
  'sign_in.fail': (p) => `counted ${p.it}`,
  'settings.update': (p) => `turned ${p.other} the rule that a fit’s approver is not its author`,
} satisfies Record<string, Sentence>;

/** Every action that the trail can hold. The server can log no other. */
export type TrailAction = keyof typeof en;

/** Adds 을 or 를. Each subject ends in a Korean noun, before any brackets, so a user's name never decides it. */
export function asObject(subject: string): string {
  const lastSyllable = subject.replace(/\([^()]*\)$/, '').at(-1) ?? '가';
  const hasFinalConsonant = (lastSyllable.charCodeAt(0) - 0xac00) % 28 !== 0;
  return `${subject}${hasFinalConsonant ? '을' : '를'}`;
}

const did = (verb: string) => (p: SentenceParts) => `${asObject(p.it)} ${verb}`;
const didIn = (verb: string) => (p: SentenceParts) => `${p.dataset} 데이터셋에서 ${asObject(p.it)} ${verb}`;
const addedFromFile: Sentence = (p) =>
  `${p.other} 파일에서 ${asObject(p.it)} 읽어 ${p.dataset} 데이터셋에 반영했습니다`;
const carriedOver: Sentence = (p) => `${p.it}의 이전 변경 내용을 새 ${p.other} 파일에 그대로 적용했습니다`;

const ko: Record<TrailAction, Sentence> = {
  'design.create': did('만들었습니다'),
  'design.update': did('수정했습니다'),
  'design.archive': did('보관했습니다'),
  'design.unarchive': (p) => `${p.it}의 보관을 해제했습니다`,
  'mission.create': did('만들었습니다'),
  'mission.revise': (p) => `${p.it}의 ${p.other}판을 만들었습니다`,
  'mission.update': did('수정했습니다'),
  'mission.archive': did('보관했습니다'),
  'mission.unarchive': (p) => `${p.it}의 보관을 해제했습니다`,
  'requirement.create': (p) => `${p.it}에 ${p.other} 요구사항을 추가했습니다`,
  'requirement.update': (p) => `${p.it}의 요구사항을 수정했습니다`,
  'requirement.remove': (p) => `${p.it}에서 ${p.other} 요구사항을 삭제했습니다`,
  'dataset.create': (p) => `${p.design} 설계에 ${asObject(p.it)} 만들었습니다`,
  'dataset.rename': (p) => `데이터셋 이름을 바꿨습니다(${p.other} → ${p.dataset})`,
  'dataset.archive': did('보관했습니다'),
  'dataset.unarchive': (p) => `${p.it}의 보관을 해제했습니다`,
  'file.upload': did('올렸습니다'),
  'import.add': (p) => `${p.dataset} 데이터셋에 ${asObject(p.it)} 가져왔습니다${p.other && `(${p.other})`}`,
  'import.remove': didIn('제거했습니다'),
  'failure_record.add': (p) => `${p.dataset} 데이터셋에 ${asObject(p.it)} 입력했습니다`,
  'failure_record.import': addedFromFile,
  'failure_record.correct': didIn('정정했습니다'),
  'failure_record.exclude': didIn('제외했습니다'),
  'failure_record.restore': didIn('복원했습니다'),
  'failure_record.carry_over': carriedOver,
  'motor_event.add': (p) => `${p.dataset} 데이터셋에서 ${p.other} 표시했습니다`,
  'motor_event.import': addedFromFile,
  'motor_event.correct': didIn('정정했습니다'),
  'motor_event.exclude': didIn('제외했습니다'),
  'motor_event.restore': didIn('복원했습니다'),
  'motor_event.carry_over': carriedOver,
  'motor.create': (p) => `${p.design} 설계에 ${asObject(p.it)} 추가했습니다`,
  'motor.update': (p) => `${p.design} 설계의 ${asObject(p.it)} 수정했습니다`,
  'test_run.create': didIn('시작했습니다'),
  'test_run.update': (p) => `${p.dataset} 데이터셋에서 ${p.it} 조건을 수정했습니다`,
  'attachment.add': (p) => `${p.dataset} 데이터셋에서 ${p.other}에 ${asObject(p.it)} 첨부했습니다`,
  'attachment.correct': (p) => `${p.dataset} 데이터셋에서 ${p.other}에 첨부된 ${p.it}의 설명을 정정했습니다`,
  'attachment.withdraw': (p) => `${p.dataset} 데이터셋에서 ${p.other}에 첨부된 ${asObject(p.it)} 철회했습니다`,
  'attachment.restore': (p) => `${p.dataset} 데이터셋에서 ${p.other}에 ${asObject(p.it)} 다시 첨부했습니다`,
  'job.start': didIn('시작했습니다'),
  'job.succeed': didIn('마쳤습니다'),
  'job.fail': didIn('마치지 못했습니다'),
  'job.cancel': didIn('취소했습니다'),
  'fit.create': did('만들었습니다'),
  'fit.approve': did('승인했습니다'),
  'fit.withdraw': did('철회했습니다'),
  'user.create': (p) => `${asObject(p.it)} ${p.other} 역할로 만들었습니다`,
  'user.update': (p) => (p.other ? p.other : `${asObject(p.it)} 바꾸지 않고 저장했습니다`),
  'user.set_password': (p) => `${p.it}의 비밀번호를 새로 설정했습니다`,
  'api_token.create': did('만들었습니다'),
  'api_token.revoke': did('폐기했습니다'),
  'session.start': () => '로그인했습니다',
  'session.end': () => '로그아웃했습니다',
  'sign_in.fail': did('집계했습니다'),
  'settings.update': (p) => `분석자가 아닌 사람만 승인할 수 있게 하는 규칙을 ${p.other}`,
};

/** What follows the actor's name in the sentence of each action. */
export const trailActionLabels: Readonly<Record<'en' | 'ko', Record<TrailAction, Sentence>>> = { en, ko };
