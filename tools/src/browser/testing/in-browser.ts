import { describe } from '@jest/globals';
import { findChromium, HOW_TO_GET_CHROMIUM } from '@motorlife/testbed';

const isMissing = !findChromium() && !process.env.CI;
if (isMissing) console.warn(`Skipped the browser tests: ${HOW_TO_GET_CHROMIUM}`);

/** Tests that need Chromium. Without it they are skipped, and in CI they fail. */
export const inBrowser = isMissing ? describe.skip : describe;
