import { expect, test } from '@jest/globals';
import { amendmentText } from './amendments.ts';

const actor = { id: '1', name: 'Mina', token: null };
const mark = { motorSerial: 'M3', event: 'failed', time: 500, until: null, channel: null };
const row = { motorSerial: null, count: 4, status: 'suspended', start: null, time: 1200 };

test.each([
  [
    { subject: 'motor_event', action: 'added', after: mark },
    'Mina marked motor M3 as failed at 500 h',
    'Mina 님이 M3 모터를 500 h 시점에 고장으로 표시했습니다',
  ],
  [
    { subject: 'motor_event', action: 'added', after: mark, file: 'events.csv', line: 2 },
    'Mina imported the mark of motor M3 as failed at 500 h (events.csv, line 2)',
    'Mina 님이 events.csv 2행에 있는 M3 모터를 500 h 시점에 고장으로 표시한 이벤트를 가져왔습니다',
  ],
  [
    { subject: 'failure_record', action: 'corrected', before: row, after: { ...row, status: 'failed' } },
    'Mina corrected the suspension of 4 motors at 1,200 h. Status: Suspended → Failed',
    'Mina 님이 모터 4대의 1,200 h 관측 중단 기록을 정정했습니다. 상태: 관측 중단 → 고장',
  ],
])('an amendment is a sentence on who did what to which motor (%#)', (deed, ...sentences) => {
  const amendment = { actor, file: null, line: null, before: null, ...deed };
  const texts = ['en', 'ko'].map((language) => amendmentText(amendment, 'h', language).replaceAll('\u00a0', ' '));
  expect(texts).toEqual(sentences);
});
