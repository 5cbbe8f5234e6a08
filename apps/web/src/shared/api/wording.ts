import { linkTo } from '../url/view.ts';
import { currentLanguage } from '../words/language.ts';

/** Asks the server to word its messages for the screen, in the user's language. */
export const wordingHeaders = () => ({ 'accept-language': currentLanguage(), 'motorlife-audience': 'screen' });

/** Asks the same for a link, whose headers a page cannot set. `path` has no query yet. */
export const withWording = (path: string, filters: Parameters<typeof linkTo>[1] = {}): string =>
  linkTo(path, { ...filters, language: currentLanguage(), audience: 'screen' });
