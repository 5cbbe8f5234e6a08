import { formatCount } from '../wording/format.ts';

const en = {
  sheets: {
    summary: 'Summary',
    estimates: 'Estimates',
    targets: 'Targets',
    assumptions: 'Other assumptions',
    terms: 'Stress terms',
    tests: 'Tests',
    mission: 'Mission',
    cycles: 'Mission cycles',
    exposure: 'Exposure',
    pairs: 'Pairs',
    forecast: 'Forecast',
    reliability: 'Reliability',
    prediction: 'Prediction',
    records: 'Records',
    warnings: 'Warnings',
    inputs: 'Inputs',
  },
  tooManyRows: (most: number) =>
    `This table has over ${formatCount(most)} rows, too many for this workbook. The CSV and JSON files beside it hold them all.`,
};

const ko: typeof en = {
  sheets: {
    summary: '요약',
    estimates: '추정값',
    targets: '목표',
    assumptions: '가정을 바꾼 판정',
    terms: '스트레스 항',
    tests: '시험',
    mission: '미션',
    cycles: '미션 사이클',
    exposure: '누적 노출',
    pairs: '설계 비교',
    forecast: '고장 예측',
    reliability: '신뢰도',
    prediction: '잔여 수명',
    records: '수명 기록',
    warnings: '경고',
    inputs: '입력 파일',
  },
  tooManyRows: (most) =>
    `${formatCount(most)}행이 넘어 이 통합 문서에 담지 않았습니다. 전체 내용은 함께 내보낸 CSV와 JSON 파일에 있습니다.`,
};

export const workbookLabels = { en, ko };
