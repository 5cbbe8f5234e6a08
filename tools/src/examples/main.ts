import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { simulatedFiles } from './files.ts';

for (const { path, text } of simulatedFiles()) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}
