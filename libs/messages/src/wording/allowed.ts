// The parameter `allowed` says in symbols what a value may be. These say it to someone who is filling in a form.
import type { Language } from './wording.ts';

/** Those that are no range of numbers, or that a form shows in percent, by how they begin. */
const FORMS: readonly (readonly [start: RegExp, en: string, ko: string])[] = [
  [
    /^REGEXP/,
    'Write a regular expression with brackets around the motor’s name, such as (M\\d+)_part.',
    '(M\\d+)_part처럼 모터 이름 부분을 괄호로 묶은 정규식을 입력하세요.',
  ],
  [/^COLUMN=VALUE/, 'Write a column and its value, such as design=A.', 'design=A처럼 열 이름과 값을 입력하세요.'],
  [/^ROLE=/, 'Choose each role above its column.', '각 열 위에서 역할을 고르세요.'],
  [/^HEADER=UNIT/, 'Write each unit above its column.', '각 열 위에 단위를 입력하세요.'],
  [/^(HEADER|NAME|COLUMN|≠ null)\b/, 'Fill it in.', '값을 입력하세요.'],
  [
    /^SEQUENCE/,
    'Copy it whole from a report, with the number before its colon.',
    '보고서의 값을 콜론 앞 번호까지 그대로 복사하세요.',
  ],
  [
    /^b10=/,
    'Give a share between 0 and 100%, an age above 0 and a unit in letters.',
    '비율은 0%와 100% 사이로, 수명은 0보다 크게, 단위는 문자로 입력하세요.',
  ],
  [
    /^km=/,
    'Give a number above 0 and a unit in letters, such as 40 km.',
    '40 km처럼 0보다 큰 수와 문자로 된 단위를 입력하세요.',
  ],
  [/^0\.50 … 0\.99/, 'It must be from 50% to 99%.', '50%~99% 범위로 입력하세요.'],
  [/^0\.5 … 0\.9999/, 'It must be at least 50%, and under 100%.', '50% 이상 100% 미만으로 입력하세요.'],
  [/^0\.\d+, \d+%$/, 'It must be a percentage up to 100%.', '100% 이하의 백분율로 입력하세요.'],
  [/^(180 \(°C\)|-∞)/, 'It must be a number.', '숫자로 입력하세요.'],
  [/^1, 2, 3, …/, 'It must be a whole number, 1 or more.', '1 이상의 정수로 입력하세요.'],
  [/^0, 1, 2, …/, 'It must be a whole number, 0 or more.', '0 이상의 정수로 입력하세요.'],
  [
    /^min ≤ max/,
    'Give at least one end, with the lower one first.',
    '한쪽 끝은 반드시 입력하고, 하한이 상한을 넘지 않게 하세요.',
  ],
  [/^\[\{/, 'Add at least one condition.', '조건을 하나 이상 추가하세요.'],
  [/^> \d{4}-/, 'It must be in the future.', '앞으로의 날짜를 고르세요.'],
  [/^0001-/, 'Its year must have four digits.', '연도는 네 자리로 입력하세요.'],
  [/^≥ time/, 'The span must not end before it begins.', '구간의 끝은 시작보다 앞설 수 없습니다.'],
  [
    /^0 ≤ entry/,
    'It must be 0 or more, before the age, and not after the last time seen working.',
    '0 이상이면서 사용량보다 작고, 마지막 정상 확인 시점을 넘지 않아야 합니다.',
  ],
  [
    /^0 ≤ start/,
    'It must be 0 or more, and before the age of the failure.',
    '0 이상이면서 고장을 발견한 시점보다 앞서야 합니다.',
  ],
  [
    /^null \(status ≠ INTERVAL/,
    'Only a failure between inspections has one.',
    '검사 사이의 고장에만 입력할 수 있습니다.',
  ],
  [/^null \(status = SUSPENDED/, 'Only a failure has one.', '고장 기록에만 입력할 수 있습니다.'],
  [/^false \(status/, 'It is only for a motor that has not failed.', '고장 나지 않은 모터에만 쓸 수 있습니다.'],
];

const END = /^([<>≤≥]?) ?(-?\d[\d.e+-]*)$/;

const SIGNS = {
  en: { '>': 'above #', '≥': 'at least #', '<': 'under #', '≤': 'at most #' },
  ko: { '>': '# 초과', '≥': '# 이상', '<': '# 미만', '≤': '# 이하' },
};

/** For `0.05 … 100`, `> 0 … < 100 (%)` or `≥ 0 (s)`. A closing `×` makes it a length or a number of items. */
function rangeAdvice(allowed: string, language: Language): string | null {
  const [, range = '', unit, times] = /^(.*?)(?: \((.+)\)|( ×))?$/s.exec(allowed)!;
  const ends = range.split(' … ').map((end) => END.exec(end));
  if (ends.includes(null) || (ends.length === 1 && ends[0]![1] === '')) return null;
  const limits = ends.map((end, index) => {
    const sign = (end![1] || (index === 0 ? '≥' : '≤')) as keyof typeof SIGNS.en;
    return SIGNS[language][sign].replace('#', unit ? `${end![2]} ${unit}` : end![2]!);
  });
  if (language === 'ko') return `${times ? '개수' : '값'}의 허용 범위는 ${limits.join(' ')}입니다.`;
  return `${times ? 'Their number' : 'It'} must be ${limits.join(' and ')}.`;
}

/** A sentence that says what to enter, or null if `allowed` is a list of words, or has a form that only programs meet. */
export function adviceFor(allowed: string, language: Language): string | null {
  const form = FORMS.find(([start]) => start.test(allowed));
  return form ? form[language === 'en' ? 1 : 2] : rangeAdvice(allowed, language);
}
