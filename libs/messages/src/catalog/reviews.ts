import { warning, wording, type Params } from '../wording/wording.ts';

/** Correcting data, and reviewing fits. */
export const reviews = {
  changed_meanwhile: wording<{ current: Params }>({
    en: (p, v) =>
      v.either(
        `This was changed meanwhile, to ${JSON.stringify(p.current)}, so nothing was written. Repeat your edit if it still holds.`,
        'Someone has changed this since you opened it, so nothing was saved. Repeat your edit if it still holds.',
      ),
    ko: (p, v) =>
      v.either(
        `그사이 값이 바뀌어 아무것도 저장하지 않았습니다. 현재 값: ${JSON.stringify(p.current)}. 필요하면 다시 수정하세요.`,
        '이 항목을 연 뒤에 다른 사람이 수정하여 아무것도 저장하지 않았습니다. 필요하면 다시 수정하세요.',
      ),
  }),
  revision_outdated: wording<{ expected: number; revision: number; current: Params }>({
    en: (p, v) =>
      v.either(
        `This is at revision ${p.revision}, not ${p.expected}, so nothing was written. Look at it again, and repeat your edit if it still holds.`,
        'Someone has changed this since you opened it, so nothing was saved. Look at it again, and repeat your edit if it still holds.',
      ),
    ko: (p, v) =>
      v.either(
        `현재 개정 번호는 ${p.expected}이(가) 아니라 ${p.revision}이어서 아무것도 저장하지 않았습니다. 내용을 다시 확인하고, 필요하면 다시 수정하세요.`,
        '이 항목을 연 뒤에 다른 사람이 수정하여 아무것도 저장하지 않았습니다. 내용을 다시 확인하고, 필요하면 다시 수정하세요.',
      ),
  }),
  record_excluded: wording({
    en: () => 'This is excluded. Restore it first, then correct it.',
    ko: () => '제외된 항목입니다. 먼저 복원한 뒤 정정하세요.',
  }),
  record_retired: wording<{ file: string }>({
    en: (p, v) =>
      `This came from an import of ${p.file} that no longer counts. ${v.either('List the dataset again', 'Load the page again')}, and change the row that stands in its place.`,
    ko: (p, v) =>
      `더 이상 쓰이지 않는 ${p.file} 가져오기의 항목입니다. ${v.either('데이터셋을 다시 조회하여', '페이지를 새로 고쳐')} 이를 대신하는 행을 수정하세요.`,
  }),
  excluded_motor_counted: warning<{ motor: string }>({
    consequence: 'caution',
    means: "A motor's record was excluded, but another record of it is in the fit.",
    en: (p) =>
      `A record of motor "${p.motor}" was excluded, but the motor is in this fit through another file or entry. If it is to be left out, exclude that too.`,
    ko: (p) =>
      `"${p.motor}" 모터의 기록 하나는 제외되었지만 다른 파일이나 입력을 통해 이 분석에 들어 있습니다. 빼야 한다면 그것도 제외하세요.`,
  }),
  fit_stale: wording<{ dataset: string }>({
    en: (p) =>
      `The dataset "${p.dataset}" has changed since this fit, or this release has not confirmed its result, so it cannot be approved. Run the analysis again, and approve that fit.`,
    ko: (p) =>
      `이 분석 이후 "${p.dataset}" 데이터셋이 바뀌었거나 현재 버전에서 같은 결과임이 확인되지 않아 승인할 수 없습니다. 다시 분석한 뒤 그 결과를 승인하세요.`,
  }),
  needs_second_person: wording({
    en: () => 'On this server, the account that ran a fit cannot approve it. Ask another approver.',
    ko: () => '이 서버에서는 분석을 실행한 계정이 그 결과를 승인할 수 없습니다. 다른 승인자에게 요청하세요.',
  }),
  warnings_unacknowledged: wording<{ codes: readonly string[] }>({
    en: (p, v) =>
      v.either(
        `By these warnings the fit may be wrong: ${p.codes.join(', ')}. Read them, and either mend the data or acknowledge each by its code.`,
        'The fit has cautions that you have not confirmed. Read them, and either mend the data or tick each one.',
      ),
    ko: (p, v) =>
      v.either(
        `다음 경고는 결과가 틀렸을 수 있음을 뜻합니다: ${p.codes.join(', ')}. 내용을 읽고 데이터를 고치거나, 각 경고를 코드로 확인 처리하세요.`,
        '확인하지 않은 주의 사항이 있습니다. 내용을 읽고 데이터를 고치거나 각 항목에 확인 표시를 하세요.',
      ),
  }),
  approved_already: wording<{ by: string }>({
    en: (p) => `${p.by} has approved this fit already. To approve it on other grounds, withdraw it first.`,
    ko: (p) => `${p.by}이(가) 이미 승인한 결과입니다. 다른 사유로 승인하려면 먼저 철회하세요.`,
  }),
  withdrawn_already: wording<{ by: string }>({
    en: (p) => `${p.by} has withdrawn this fit already.`,
    ko: (p) => `${p.by}이(가) 이미 철회한 결과입니다.`,
  }),
  fit_withdrawn: wording<{ by: string; reason: string; review: string }>({
    en: (p) =>
      `${p.by} has withdrawn this fit: “${p.reason}”. It was not approved. To approve it all the same, overrule that withdrawal.`,
    ko: (p) =>
      `${p.by}이(가) 이 결과를 철회했습니다: “${p.reason}”. 승인하지 않았습니다. 그래도 승인하려면 그 철회를 명시적으로 번복하세요.`,
  }),
  requirements_changed_meanwhile: wording({
    en: () =>
      'The design’s requirements have just been changed, so the fit was not approved. Read its verdicts again, and approve it if they still hold.',
    ko: () => '방금 설계 요구사항이 바뀌어 승인하지 않았습니다. 판정을 다시 확인하고, 문제가 없으면 다시 승인하세요.',
  }),
  reviewed_meanwhile: wording({
    en: () => 'Someone else has just reviewed this fit. Read their decision, and try again.',
    ko: () => '방금 다른 사람이 이 결과를 검토했습니다. 그 결정을 확인하고 다시 시도하세요.',
  }),
};
