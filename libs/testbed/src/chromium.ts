import { findProgram } from './programs.ts';

/** The headless shell is Chromium without the browser's own windows, on which a third of a test's work would go. */
const NAMES = ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome', 'chrome.exe'];

export const HOW_TO_GET_CHROMIUM = 'install Chromium (apt-get install chromium-headless-shell), or set CHROMIUM_PATH';

export const findChromium = (): string | undefined => process.env['CHROMIUM_PATH'] || findProgram(NAMES);
