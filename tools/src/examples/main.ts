import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { simulateCampaign } from './campaign.ts';

for (const [name, text] of simulateCampaign()) writeFileSync(join('data', name), text);
