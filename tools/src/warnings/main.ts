import { writeFileSync } from 'node:fs';
import { PAGE, warningsPage } from './page.ts';

writeFileSync(PAGE, warningsPage());
