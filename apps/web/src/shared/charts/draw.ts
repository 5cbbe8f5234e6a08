import { restyled } from '@motorlife/charts';
import type { Spec } from '@motorlife/charts';
import type { Style } from '@motorlife/charts/style';
import { parse, View } from 'vega';
import { expressionInterpreter } from 'vega-interpreter';
import { compile } from 'vega-lite';
import { FONT } from '../styles/theme.ts';

/** Vega is most of the client's weight, so this module loads with the first chart. Its interpreter needs no `eval`. */
export async function draw(
  spec: Spec,
  container: HTMLElement,
  styles: readonly Style[],
  isDark: boolean,
): Promise<View> {
  // Labels are laid out by their measured widths.
  await document.fonts.load(`11px ${FONT}`, 'Bβ').catch(() => null);
  const runtime = parse(compile(restyled(spec, { styles, isDark, font: FONT })).spec, undefined, { ast: true });
  const view = new View(runtime, { renderer: 'svg', container, expr: expressionInterpreter, hover: true });
  // The element around it is the picture, and has the label.
  container.setAttribute('aria-hidden', 'true');
  return view.runAsync();
}
