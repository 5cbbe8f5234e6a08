import { bLifeOf, type Result } from '@motorlife/domain';
import { chartLabels, resultLabels } from '@motorlife/messages/labels';
import { evenly, isWithin, linearAxis, logAxis, percentLabel, rangeOf } from '../drawing/axes.ts';
import { frame, labelsAcross, type ChartOptions, type Spec } from '../drawing/frame.ts';
import { bandKey, strokeKey } from '../drawing/key.ts';
import { boxes, rules } from '../drawing/layers.ts';
import { INK, styleAt } from '../drawing/style.ts';

const CENTRAL_OPACITY = 0.75;
const TAIL_OPACITY = 0.28;

/** A histogram of the simulated estimates of β, or of B10. Null when they do not vary. */
export function monteCarloChart(
  result: Result,
  quantity: 'shape' | 10,
  options: ChartOptions & { readonly subtitle?: string },
): Spec | null {
  const words = chartLabels[options.language];
  const simulated = result.monte_carlo;
  const spread =
    quantity === 'shape' ? simulated?.shape : simulated?.b_lives.find(({ percent }) => percent === quantity);
  const { estimate } = quantity === 'shape' ? result.shape : bLifeOf(result.b_lives, quantity);
  const histogram = simulated?.histograms?.[quantity === 'shape' ? 'shape' : 'b10'];
  if (!simulated || !histogram || estimate === null) return null;

  const { from, to, counts } = histogram;
  const usable = simulated.iterations - simulated.unusable;
  const edges = evenly([Math.log(from), Math.log(to)], counts.length).map(Math.exp);
  const bars = counts.map((count, i) => ({ x: edges[i]!, x2: edges[i + 1]!, y: count / usable, y2: 0 }));
  const central = bars.filter(({ x, x2 }) => isWithin((x + x2) / 2, [spread!.lower!, spread!.upper!]));
  const tails = bars.filter((bar) => !central.includes(bar));

  const name = quantity === 'shape' ? 'β' : `B${quantity}`;
  const title = quantity === 'shape' ? resultLabels[options.language].shape : `${name} (${result.time_unit})`;
  const x = logAxis(title, rangeOf([...edges, estimate]), labelsAcross(options));
  const y = linearAxis(words.share, [0, Math.max(...counts) / usable], 5, percentLabel);
  const { colour } = styleAt(0);
  const layers = [
    ...boxes(tails, colour, TAIL_OPACITY),
    ...boxes(central, colour, CENTRAL_OPACITY),
    ...rules([{ x: estimate, y: 0, y2: y.domain[1] }], INK, { strokeWidth: 1.75 }),
  ];
  const key = [
    bandKey(words.central(percentLabel(result.confidence_level)), colour, CENTRAL_OPACITY),
    strokeKey(words.thisTest, INK, 'tick'),
  ];
  return frame({ title: words.titles.monteCarlo(name), subtitle: options.subtitle, x, y, layers, key }, options);
}
