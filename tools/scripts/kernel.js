// Assembles the scanner's kernel. Its bytes are committed, so that the bundler, Jest and tsc all see plain TypeScript.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import loadAssembler from 'wabt';
import { ROOT } from './bundle.js';

const folder = join(ROOT, 'libs/ingest/src/formats/text/scanner');
const assembler = await loadAssembler();
const module = assembler.parseWat('kernel.wat', readFileSync(join(folder, 'kernel.wat'), 'utf8'));
module.validate();
const bytes = Buffer.from(module.toBinary({}).buffer).toString('base64');
writeFileSync(
  join(folder, 'kernel-bytes.ts'),
  `// Made from kernel.wat by \`npm run kernel\`.\nexport const KERNEL_BYTES =\n  '${bytes}';\n`,
);
