export interface Style {
  readonly colour: string;
  readonly shape: string;
}

export const INK = '#1b2430';
export const MUTED = '#56616f';
export const ALERT = '#b8430a';
export const FRAME = '#8b95a1';
export const GRID = '#d5dae0';
export const MINOR_GRID = '#edf0f3';
export const FONT =
  "'Segoe UI', 'Helvetica Neue', Arial, 'Malgun Gothic', 'Apple SD Gothic Neo', 'Noto Sans CJK KR', sans-serif";

/** After Okabe and Ito's palette for colour-blind readers, without its yellow, which is lost on white. */
const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#6b5b4d'];
/** The colours for a dark screen. `colours` maps each of the palette's to its own. */
export const DARK = {
  paper: '#171c24',
  ink: '#e8ecf2',
  muted: '#a3aebd',
  alert: '#ff9a62',
  frame: '#4a5565',
  grid: '#323b48',
  minorGrid: '#222933',
  colours: new Map(
    ['#4aa8f0', '#f5873b', '#2fc79b', '#e59ac4', '#f2c14e', '#a5dcf7', '#bba996'].map((dark, i) => [COLOURS[i]!, dark]),
  ),
};
const SHAPES = [
  'circle',
  'square',
  'triangle-up',
  'diamond',
  'triangle-down',
  'cross',
  'triangle-right',
  'triangle-left',
];

/** The marker differs as well as the colour, so that a grey print loses nothing. The first 56 are distinct. */
export const styleAt = (index: number): Style => ({
  colour: COLOURS[index % COLOURS.length]!,
  shape: SHAPES[index % SHAPES.length]!,
});

/** For the curve that the others add up to, or lead to. */
export const PRINCIPAL: Style = {
  colour: INK,
  shape: 'M0,-1.2L.3,-.4L1.15,-.37L.48,.15L.7,.97L0,.5L-.7,.97L-.48,.15L-1.15,-.37L-.3,-.4Z',
};

export const CROSS = 'M-1,-1L1,1M-1,1L1,-1';
export const BAND_OPACITY = 0.16;
export const DASHED = [6, 4];
export const DOTTED = [1.5, 3];
