import type { Spec } from '@motorlife/charts';
import * as vega from 'vega';
import { compile } from 'vega-lite';
import { printable, widthOf } from '../text/terminal.ts';

interface TextItem {
  readonly fontSize?: number;
  readonly fontWeight?: string | number;
  readonly limit?: number;
}

/**
 * With no canvas, Vega takes every letter for 0.8 em: too wide for Latin text and too narrow for Hangul, whose labels
 * then collide. `textMetrics.width` is its hook for a better measure, which its typings leave out.
 */
(vega as unknown as { textMetrics: { width(item: TextItem, text: unknown): number } }).textMetrics.width = (
  item,
  text,
) => {
  const letters = String(text ?? '');
  const wide = widthOf(letters) - [...letters].length;
  const ems = (item.fontWeight === 'bold' ? 0.64 : 0.58) * ([...letters].length - wide) + wide;
  return Math.min(ems * (item.fontSize ?? 11), item.limit || Infinity);
};

/**
 * A chart as SVG. Its ids begin with `name`, so that several charts can share a page, and are counted anew, so that the
 * same chart always gives the same bytes.
 */
export async function svgOf(spec: Spec, name: string): Promise<string> {
  const view = new vega.View(vega.parse(compile(spec).spec), { renderer: 'none' });
  const faults: unknown[] = [];
  // Vega logs an error and goes on, which would leave a chart without some of its marks.
  view.logger({
    ...vega.logger(vega.None),
    error: (fault: unknown) => faults.push(fault),
  } as unknown as vega.LoggerInterface);
  const svg = await view.toSVG();
  view.finalize();
  if (faults.length > 0) throw new Error(`The chart ${name} could not be drawn`, { cause: faults[0] });
  const ids = new Map<string, string>();
  function rename(id: string): string {
    const newId = ids.get(id) ?? `${name}-${ids.size}`;
    ids.set(id, newId);
    return newId;
  }
  const tidyTag = (tag: string): string =>
    tag.replace(/(?<=id="|url\(#)clip\d+/g, rename).replace(/(?<=\d\.\d{3})\d+(?![\de])/g, '');
  return printable(svg.replace(/<[^>]*>/g, tidyTag));
}
