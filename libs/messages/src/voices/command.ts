import type { Language, Voice } from '../wording/wording.ts';

/** Words a setting as its flag. Stored results, `--json` and the API's programs have this wording. */
export const commandVoice = (language: Language): Voice => ({
  language,
  audience: 'command',
  setting: (key, value) => `--${key.replaceAll('_', '-')}${value === undefined ? '' : ` ${value}`}`,
  choice: (_, word) => word,
  either: (command) => command,
});
