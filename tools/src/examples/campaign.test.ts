import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { simulateCampaign } from './campaign.ts';

test.each([...simulateCampaign()].map(([name, text]) => ({ name, text })))(
  'data/$name is what the generator makes',
  ({ name, text }) => {
    expect(readFileSync(`data/${name}`, 'utf8')).toBe(text);
  },
);
