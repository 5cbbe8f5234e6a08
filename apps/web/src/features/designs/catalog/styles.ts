import { DARK, styleAt } from '@motorlife/charts/style';
import type { Style } from '@motorlife/charts/style';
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
