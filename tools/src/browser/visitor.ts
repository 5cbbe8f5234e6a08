import { createRequire } from 'node:module';
import { findChromium, HOW_TO_GET_CHROMIUM } from '@motorlife/testbed';
import type { Browser, BrowserContextOptions, Page } from 'playwright-core';

// Not imported, since it reads files beside itself and so cannot go into a tool's bundle.
const { chromium } = createRequire(import.meta.url)('playwright-core') as typeof import('playwright-core');

export function launch(): Promise<Browser> {
  const executablePath = findChromium();
  if (!executablePath) throw new Error(`There is no browser: ${HOW_TO_GET_CHROMIUM}`);
  const args = ['--disable-background-networking', '--disable-quic', '--disable-gpu', '--font-render-hinting=none'];
  return chromium.launch({ executablePath, args });
}

export const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true } as const;

/** One user's browser. `faults` collects console errors, alerts and requests to other origins. */
export class Visitor {
  readonly faults: string[] = [];

  private constructor(
    readonly page: Page,
    readonly origin: string,
  ) {
    page.on('console', (line) => {
      // The poll for changes is refused as a session ends, and fails while a server restarts.
      if (line.location().url === `${origin}/changes`) return;
      // Only a test takes the browser offline, and any request may be under way then.
      if (line.text().includes('ERR_INTERNET_DISCONNECTED')) return;
      if (/error|warning/.test(line.type())) this.faults.push(`console: ${line.text()}`);
    });
    page.on('pageerror', (error) => this.faults.push(`thrown: ${error.stack}`));
    page.on('dialog', (dialog) => {
      // The visitor means to leave a page, even with an unsent dialog on it.
      if (dialog.type() === 'beforeunload') return void dialog.accept();
      this.faults.push(`dialog: ${dialog.message()}`);
      void dialog.dismiss();
    });
    page.on('request', (request) => {
      if (new URL(request.url()).origin !== origin) this.faults.push(`left the origin: ${request.url()}`);
    });
  }

  static async arrive(browser: Browser, origin: string, options: BrowserContextOptions = {}): Promise<Visitor> {
    const usual = { viewport: { width: 1360, height: 900 }, locale: 'en-GB', reducedMotion: 'reduce' } as const;
    const context = await browser.newContext({ baseURL: origin, ...usual, ...options });
    return new Visitor(await context.newPage(), origin);
  }

  /** Waits until nothing is loading, for several frames in a row, since one answer often leads to the next question. */
  async settle(): Promise<void> {
    // Playwright's own `waitForFunction` evaluates text in the page, which the client's policy forbids.
    await this.page.evaluate(`(async () => {
      let quietFrames = 0;
      while (quietFrames < 6) {
        await new Promise(requestAnimationFrame);
        const isQuiet = document.querySelector('main h1, main .empty') && !document.querySelector('[aria-busy=true]');
        quietFrames = isQuiet ? quietFrames + 1 : 0;
      }
    })()`);
  }

  /** Loads the client at an address. */
  async load(path: string): Promise<void> {
    await this.page.goto(path);
    await this.settle();
  }

  /** Follows the demo's link. */
  async signInBy(link: string): Promise<void> {
    await this.page.goto(link);
    await this.page.locator('.shell').waitFor();
    await this.settle();
  }

  /** Navigates as a link would, by way of an unknown path, so that nothing is left of the last page. */
  async visit(path: string): Promise<void> {
    for (const step of ['/nowhere', path]) {
      await this.page.evaluate(`history.pushState(null, '', ${JSON.stringify(step)})`);
      await this.page.evaluate('new Promise(requestAnimationFrame)');
    }
    await this.settle();
  }
}
