import { DARK, styleAt, type Style } from '@motorlife/charts/style';
import { Link } from 'wouter';
import { useIsDark } from '../../../shared/styles/theme.ts';
import { useCatalog } from './catalog.ts';

/** The styles of designs that share a chart. If two would have the same colour, the later takes the next free one. */
export function useStyles(designIds: readonly string[]): Style[] {
  const catalogIds = useCatalog().data?.map(({ id }) => id) ?? [];
  const styles: Style[] = [];
  const isTaken = (index: number) => styles.some(({ colour }) => colour === styleAt(index).colour);
  for (const id of designIds) {
    const hasFreeColour = styles.length < DARK.colours.size;
    let index = Math.max(0, catalogIds.indexOf(id));
    while (hasFreeColour && isTaken(index)) index++;
    styles.push(styleAt(index));
  }
  return styles;
}

/** A style's colour in the present theme. */
export const useColour = ({ colour }: Style): string => (useIsDark() && DARK.colours.get(colour)) || colour;

export const useDesignColour = (designId: string): string => useColour(useStyles([designId])[0]!);

/** Vega's symbols as SVG paths, so that a page shows a design's marker without loading Vega. */
const PATHS: Readonly<Record<string, string>> = {
  circle: 'M-1,0A1,1 0 1 0 1,0A1,1 0 1 0 -1,0',
  square: 'M-.9,-.9H.9V.9H-.9Z',
  'triangle-up': 'M0,-1L1.1,.9H-1.1Z',
  diamond: 'M0,-1.15L1.15,0L0,1.15L-1.15,0Z',
  'triangle-down': 'M0,1L1.1,-.9H-1.1Z',
  cross: 'M-.36,-1H.36V-.36H1V.36H.36V1H-.36V.36H-1V-.36H-.36Z',
  'triangle-right': 'M1,0L-.9,1.1V-1.1Z',
  'triangle-left': 'M-1,0L.9,1.1V-1.1Z',
};

export const StyleMarker = ({ style }: { style: Style }) => (
  <svg className="marker" viewBox="-1 -1 2 2" aria-hidden>
    <path d={PATHS[style.shape]} fill={useColour(style)} />
  </svg>
);

export function Marker({ designId }: { designId: string }) {
  const [style] = useStyles([designId]);
  return useCatalog().data ? <StyleMarker style={style!} /> : <svg className="marker" aria-hidden />;
}

/** A design's marker and name. By default it links to the design's page. */
export const DesignLink = ({ design, href }: { design: { id: string; name: string }; href?: string }) => (
  <span className="named">
    <Marker designId={design.id} />
    <Link href={href ?? `/designs/${design.id}`} className="name">
      {design.name}
    </Link>
  </span>
);
