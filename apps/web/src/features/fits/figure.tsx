import { linesOf, type Figure as FigureText } from '@motorlife/export/figures';

/** A number above its bounds, for a table's cell. Words may wrap there, but numbers do not. */
export const Figure = (figure: FigureText) => (
  <>
    <b>{figure.value}</b>
    {linesOf(figure).map((line) => (
      <small key={line} className={/\d/.test(line) ? 'nowrap' : undefined}>
        {line}
      </small>
    ))}
  </>
);
