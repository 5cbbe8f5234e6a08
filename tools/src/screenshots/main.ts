// npm run screenshots: the pictures in docs/images, from the demo.
// npm run screenshots -- FOLDER: every view there instead, in both languages and themes, at desktop and tablet width.
import { join } from 'node:path';
import { startDemo, viewsOf } from '../browser/demo.ts';
import { launch, Visitor } from '../browser/visitor.ts';

const [folder] = process.argv.slice(2);
const DESKTOP = 1360;
const TABLET = 820;

interface Look {
  readonly locale: string;
  readonly colorScheme: 'light' | 'dark';
  readonly width: number;
  readonly height?: number;
  /** The views for the docs, with the name of each one's file. */
  readonly only?: Readonly<Record<string, string>>;
}

const FOR_DOCS: Look[] = [
  { locale: 'en-GB', colorScheme: 'light', width: DESKTOP, only: { overview: 'overview' } },
  { locale: 'en-GB', colorScheme: 'light', width: DESKTOP, height: 1130, only: { history: 'history' } },
  { locale: 'en-GB', colorScheme: 'light', width: DESKTOP, height: 1290, only: { result: 'result' } },
  { locale: 'ko', colorScheme: 'dark', width: DESKTOP, only: { motor: 'motor.ko' } },
];
const EVERY_LOOK = ['en-GB', 'ko'].flatMap((locale) =>
  (['light', 'dark'] as const).flatMap((colorScheme) =>
    [DESKTOP, TABLET].map((width): Look => ({ locale, colorScheme, width })),
  ),
);

const { server, link } = await startDemo();
const browser = await launch();
try {
  const views = await viewsOf(server);
  for (const { locale, colorScheme, width, height = 900, only } of folder ? EVERY_LOOK : FOR_DOCS) {
    const visitor = await Visitor.arrive(browser, server.url, {
      locale,
      colorScheme,
      viewport: { width, height },
    });
    await visitor.load(link);
    await visitor.page.locator('.sidebar').waitFor();
    for (const { name, path, act } of views.filter((view) => !only || view.name in only)) {
      await visitor.visit(path);
      await act?.(visitor);
      const file = only
        ? join('docs', 'images', only[name]!)
        : join(folder!, `${name}.${locale}.${colorScheme}.${width}`);
      await visitor.page.screenshot({ path: `${file}.png`, fullPage: !only });
      console.log(`${file}.png`);
    }
    if (visitor.faults.length > 0) throw new Error(visitor.faults.join('\n'));
  }
} finally {
  await browser.close();
  await server.remove();
}
