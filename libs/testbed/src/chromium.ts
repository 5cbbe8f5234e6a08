import { findProgram } from './programs.ts';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'chrome.exe'];

export const HOW_TO_GET_CHROMIUM = 'install Chromium (apt-get install chromium), or set CHROMIUM_PATH';

export const findChromium = (): string | undefined => process.env['CHROMIUM_PATH'] || findProgram(NAMES);
