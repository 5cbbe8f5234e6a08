import { join } from 'node:path';
import { showView, viewsOf } from '../browser/demo.ts';
import { Visitor } from '../browser/visitor.ts';
import type { Stage } from './every-view.ts';

const WIDTH = 1360;
const PICTURES = [
  { view: 'overview', file: 'overview', locale: 'en-GB', colorScheme: 'light', height: 900 },
  { view: 'history', file: 'history', locale: 'en-GB', colorScheme: 'light', height: 1130 },
  { view: 'result', file: 'result', locale: 'en-GB', colorScheme: 'light', height: 1290 },
  { view: 'motor', file: 'motor.ko', locale: 'ko', colorScheme: 'dark', height: 900 },
] as const;

/** Remakes the pictures in docs/images, and returns what went wrong in the browser. */
export async function shootForDocs({ browser, server, link }: Stage): Promise<string[]> {
  const views = await viewsOf(server);
  const faults: string[] = [];
  for (const { view, file, height, ...look } of PICTURES) {
    const visitor = await Visitor.arrive(browser, server.url, { ...look, viewport: { width: WIDTH, height } });
    await visitor.signInBy(link);
    await showView(
      visitor,
      views.find(({ name }) => name === view)!,
    );
    const path = join('docs', 'images', `${file}.png`);
    await visitor.page.screenshot({ path });
    console.log(path);
    faults.push(...visitor.faults);
  }
  return faults;
}
