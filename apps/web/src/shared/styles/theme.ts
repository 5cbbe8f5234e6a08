import {
  Button,
  createTheme,
  InputWrapper,
  Modal,
  useComputedColorScheme,
  type CSSVariablesResolver,
} from '@mantine/core';

export const FONT =
  "'Inter Variable', 'Segoe UI', Arial, 'DejaVu Sans', 'Apple SD Gothic Neo', 'Malgun Gothic', 'Noto Sans CJK KR', system-ui, sans-serif";

export const theme = createTheme({
  fontFamily: FONT,
  headings: { fontFamily: FONT, fontWeight: '650' },
  defaultRadius: 'md',
  cursorType: 'pointer',
  respectReducedMotion: true,
  primaryColor: 'brand',
  primaryShade: 6,
  colors: {
    // prettier-ignore
    brand: ['#edf2ff', '#d9e3fd', '#b0c5f8', '#93b1f7', '#85a8f8', '#3f6fe6', '#2456d6', '#1c47b8', '#173c9c', '#123080'],
    // prettier-ignore
    dark: ['#e8ecf2', '#c3cbd6', '#a3aebd', '#8793a3', '#394352', '#2b3340', '#1e252f', '#171c24', '#10141a', '#0b0e13'],
  },
  components: {
    Button: Button.extend({ defaultProps: { fw: 550 } }),
    InputWrapper: InputWrapper.extend({
      defaultProps: { withAsterisk: false, inputWrapperOrder: ['label', 'input', 'description', 'error'] },
    }),
    Modal: Modal.extend({
      defaultProps: { centered: true, radius: 'lg', padding: 'lg' },
      styles: { title: { lineHeight: 1.3 } },
    }),
  },
});

/** Mantine's greys and reds are too faint for small text. */
const READABLE_COLOURS = {
  '--mantine-color-text': 'var(--ink)',
  '--mantine-color-dimmed': 'var(--muted)',
  '--mantine-color-placeholder': 'var(--faint)',
  '--mantine-color-error': 'var(--bad)',
  '--mantine-color-anchor': 'var(--accent)',
};
export const cssVariables: CSSVariablesResolver = () => ({
  variables: {},
  light: READABLE_COLOURS,
  dark: READABLE_COLOURS,
});

export const useIsDark = (): boolean => useComputedColorScheme('light', { getInitialValueInEffect: false }) === 'dark';
