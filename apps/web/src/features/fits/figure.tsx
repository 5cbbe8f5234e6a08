import { figureOf, type Confidence } from './figure-text.ts';
import type { Estimate } from './fragments.ts';

interface Props {
  readonly of: Estimate | null;
  readonly fit: Confidence;
  readonly format: (value: number) => string;
}

/** An estimate above its bounds, for a table's cell. */
export function Figure({ of, fit, format }: Props) {
  const { value, range } = figureOf(of, fit, format);
  return (
    <>
      <b>{value}</b>
      <small>{range}</small>
    </>
  );
}
