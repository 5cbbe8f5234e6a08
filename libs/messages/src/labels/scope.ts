const en = {
  onlyMode: (mode: string) => `Failure mode “${mode}” only: other modes are left out`,
  atUse: (temperature: string) => `Life at the use temperature of ${temperature}`,
  assumedShape: (shape: string) => `β = ${shape} is assumed, not estimated`,
  distribution: (name: string) => `Fitted with the ${name}`,
  flags: {
    withdrawn: 'Withdrawn: this fit should not be used',
    stale: 'Stale: the data or the rules have changed since this fit',
    trial: 'Trial: a what-if, which cannot be approved',
  },
  requirements: 'Requirements of the design',
  inForce: 'These are the requirements in force when this report was made, each judged at its own confidence.',
  notAllMet: (count: number, all: number, names: string) =>
    count === all
      ? `This fit does not show ${all === 1 ? 'the design’s requirement' : 'any of the design’s requirements'} to be met: ${names}.`
      : `This fit does not show ${count} of the design’s ${all} requirements to be met: ${names}.`,
  requirement: 'Requirement',
  reference: 'Reference',
  notJudged: 'not judged',
};

const ko: typeof en = {
  onlyMode: (mode) => `“${mode}” 고장 모드만 집계: 다른 모드는 제외됨`,
  atUse: (temperature) => `사용 온도 ${temperature}에서의 수명`,
  assumedShape: (shape) => `β = ${shape}: 추정값이 아닌 가정값`,
  distribution: (name) => `${name}로 적합`,
  flags: {
    withdrawn: '철회됨: 사용하면 안 되는 결과입니다',
    stale: '재분석 필요: 이 분석 이후 데이터나 판정 규칙이 바뀌었습니다',
    trial: '가정 분석: 조건을 바꿔 본 것으로 승인할 수 없습니다',
  },
  requirements: '설계 요구사항',
  inForce: '이 보고서를 만들 당시 유효한 요구사항이며, 각각 자신의 신뢰수준으로 판정했습니다.',
  notAllMet: (count, all, names) =>
    `설계 요구사항${count === all ? '은' : ` ${all}건 중 ${count}건은`} 이 결과로 충족이 입증되지 않습니다: ${names}.`,
  requirement: '요구사항',
  reference: '출처',
  notJudged: '판정 불가',
};

/** What a result's numbers are of, and how a stored fit stands. */
export const scopeLabels = { en, ko };
