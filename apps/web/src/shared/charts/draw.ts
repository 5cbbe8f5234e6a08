import { restyled, type Spec } from '@motorlife/charts';
import type { Style } from '@motorlife/charts/style';
import { parse, View } from 'vega';
import { expressionInterpreter } from 'vega-interpreter';
import { compile } from 'vega-lite';
import { FONT } from '../styles/theme.ts';

/**
 * Vega is most of the client's weight, so this module is loaded only with the first chart. Expressions go through
 * Vega's interpreter, because the page's security policy forbids `eval`.
 */
export async function draw(
  spec: Spec,
  container: HTMLElement,
  styles: readonly Style[],
  isDark: boolean,
): Promise<View> {
  // Vega measures the labels to lay them out, so the font must have loaded.
  await document.fonts.load(`11px ${FONT}`, 'Bβ').catch(() => null);
  const compiled = compile(restyled(spec, { styles, isDark, font: FONT }));
  const runtime = parse(compiled.spec, undefined, { ast: true });
  const view = new View(runtime, { renderer: 'svg', container, expr: expressionInterpreter, hover: true });
  // Screen readers get the label of the element around the container instead.
  container.setAttribute('aria-hidden', 'true');
  return view.runAsync();
}
