import type { Figure as FigureText } from '@motorlife/export/content';

/** The level, and a remark after it, each take a line, so that the column stays narrow. */
const LINE_ENDS = / (?=\()|; /;

/** A number above its bounds, for a table's cell. */
export const Figure = ({ value, range }: FigureText) => (
  <>
    <b>{value}</b>
    {range.split(LINE_ENDS).map((line) => (
      <small key={line}>{line}</small>
    ))}
  </>
);
