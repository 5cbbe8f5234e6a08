import { useMantineColorScheme } from '@mantine/core';
import { Languages, Moon, Sun } from 'lucide-react';
import { useIsDark } from '../styles/theme.ts';
import { chooseLanguage, currentLanguage } from '../words/language.ts';
import { commonWords } from '../words/words.ts';

export const Logo = () => (
  <svg viewBox="0 0 32 32" className="logo" aria-hidden>
    <rect width="32" height="32" rx="8" fill="#2456d6" />
    <path d="M7 10h4c7 0 5 13 14 13" fill="none" stroke="white" strokeWidth="3" strokeLinecap="round" />
  </svg>
);

/** The buttons for the language and the theme. Each names what it switches to. */
export function Preferences() {
  const otherLanguage = currentLanguage() === 'en' ? 'ko' : 'en';
  const isDark = useIsDark();
  const { setColorScheme } = useMantineColorScheme();
  return (
    <>
      <button type="button" className="nav-item" lang={otherLanguage} onClick={() => chooseLanguage(otherLanguage)}>
        <Languages /> {commonWords.otherLanguage}
      </button>
      <button type="button" className="nav-item" onClick={() => setColorScheme(isDark ? 'light' : 'dark')}>
        {isDark ? <Sun /> : <Moon />} {isDark ? commonWords.light : commonWords.dark}
      </button>
    </>
  );
}
