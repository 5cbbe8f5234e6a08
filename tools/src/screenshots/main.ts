// npm run screenshots: the pictures in docs/images, from the demo.
// npm run screenshots -- FOLDER [--views result,settings-tokens] [--looks ko,dark,phone]: every page, tab and dialog.
import { parseArgs } from 'node:util';
import { startDemo } from '../browser/demo.ts';
import { launch } from '../browser/visitor.ts';
import { shootEveryView } from './every-view.ts';
import { shootForDocs } from './for-docs.ts';
import { looksOf } from './looks.ts';

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: { views: { type: 'string', default: '' }, looks: { type: 'string' } },
});
const [folder] = positionals;
const looks = looksOf(values.looks?.split(',') ?? []);

const browser = await launch();
const { server, link } = await startDemo();
try {
  const stage = { browser, server, link };
  const faults = await (folder ? shootEveryView(stage, folder, looks, values.views.split(',')) : shootForDocs(stage));
  if (faults.length > 0) throw new Error(faults.join('\n'));
} finally {
  await browser.close();
  await server.remove();
}
