import * as vega from 'vega';
import { expressionInterpreter } from 'vega-interpreter';
import { compile } from 'vega-lite';
import type { Spec } from '../drawing/frame.ts';

export type Row = Readonly<Record<string, unknown>> & { x: number; y: number; x2?: number; y2?: number };

interface Node {
  readonly layer?: readonly Node[];
  readonly mark?: { readonly type: string; readonly strokeDash?: unknown; readonly shape?: string };
  readonly data?: { readonly values: Row[] };
}

const leavesOf = (node: Node): Node[] => node.layer?.flatMap(leavesOf) ?? [node];

/** The layers of one type of mark that have data, from the lowest up. */
export const layersOf = (spec: Spec, type: string) =>
  leavesOf(spec as Node).flatMap(({ mark, data }) =>
    mark?.type === type && data?.values.length ? [{ ...mark, rows: data.values }] : [],
  );

/**
 * Draws a spec as a web client would where `eval` is forbidden: after a trip through JSON, with Vega's interpreter.
 * `complaints` has whatever Vega-Lite or Vega had to say of it.
 */
export async function draw(spec: Spec): Promise<{ svg: string; complaints: unknown[] }> {
  const complaints: unknown[] = [];
  const note = (...parts: unknown[]) => complaints.push(parts);
  const logger = { ...vega.logger(vega.None), warn: note, error: note } as unknown as vega.LoggerInterface;
  const compiled = compile(JSON.parse(JSON.stringify(spec)) as Spec, { logger }).spec;
  const view = new vega.View(vega.parse(compiled, undefined, { ast: true }), {
    renderer: 'none',
    logger,
    expr: expressionInterpreter,
  });
  return { svg: await view.toSVG(), complaints };
}
