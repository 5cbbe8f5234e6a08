import { figureOf } from './figure-text.ts';
import type { Confidence } from './figure-text.ts';
import type { Estimate } from './fragments.ts';

/** An estimate over its bounds, for a table's cell. */
export function Figure({
  of,
  fit,
  format,
}: {
  of: Estimate | null;
  fit: Confidence;
  format: (value: number) => string;
}) {
  const { value, range } = figureOf(of, fit, format);
  return (
    <>
      <b>{value}</b>
      <small>{range}</small>
    </>
  );
}
