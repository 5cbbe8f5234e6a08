import type { Figure as FigureText } from '@motorlife/export/content';

/** A number above the line on its bounds, for a table's cell. */
export const Figure = ({ value, range }: FigureText) => (
  <>
    <b>{value}</b>
    <small className="range">{range}</small>
  </>
);
