import type { FitAnalysis } from '@motorlife/analysis';
import { chartLabels, resultLabels } from '@motorlife/messages/labels';
import { drawnValues } from '@motorlife/weibull';
import { evenly, linearAxis, logAxis, percentLabel, rangeOf } from '../drawing/axes.ts';
import { frame, labelsAcross, type ChartOptions, type Spec } from '../drawing/frame.ts';
import { bandKey, strokeKey } from '../drawing/key.ts';
import { boxes, rules } from '../drawing/layers.ts';
import { INK, styleAt } from '../drawing/style.ts';

/** The central interval is cut into this many bins, so that its ends are edges of bins. */
const CENTRAL_BINS = 18;
const TAIL_BINS = 10;
const CENTRAL_OPACITY = 0.75;
const TAIL_OPACITY = 0.28;

/** A histogram of the simulated estimates of β, or of the B-life at a percent. Null when they do not vary. */
export function monteCarloChart(
  { draws, result, model }: FitAnalysis,
  quantity: 'shape' | number,
  options: ChartOptions,
): Spec | null {
  const words = chartLabels[options.language];
  const simulated = result.monte_carlo;
  const spread =
    quantity === 'shape' ? simulated?.shape : simulated?.b_lives.find(({ percent }) => percent === quantity);
  const estimate = quantity === 'shape' ? model.shape : model.bLife(quantity).estimate;
  if (draws === null || estimate === null || !spread?.lower || !spread.upper) return null;
  if (spread.upper <= spread.lower * (1 + 1e-9)) return null;

  const step = Math.log(spread.upper / spread.lower) / CENTRAL_BINS;
  const first = Math.log(spread.lower) - TAIL_BINS * step;
  const counts = new Array<number>(CENTRAL_BINS + 2 * TAIL_BINS).fill(0);
  const values = drawnValues(draws, quantity);
  for (const value of values) {
    const bin = Math.floor((Math.log(value) - first) / step);
    if (bin >= 0 && bin < counts.length) counts[bin]!++;
  }
  const edges = evenly([first, first + counts.length * step], counts.length).map(Math.exp);
  const bars = counts.map((count, i) => ({ x: edges[i]!, x2: edges[i + 1]!, y: count / values.length, y2: 0 }));
  const central = bars.slice(TAIL_BINS, -TAIL_BINS);
  const tails = bars.toSpliced(TAIL_BINS, CENTRAL_BINS);

  const name = quantity === 'shape' ? 'β' : `B${quantity}`;
  const title = quantity === 'shape' ? resultLabels[options.language].shape : `${name} (${result.time_unit})`;
  const x = logAxis(title, rangeOf([...edges, estimate]), labelsAcross(options));
  const y = linearAxis(words.share, [0, Math.max(...counts) / values.length], 5, percentLabel);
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
  return frame({ title: words.titles.monteCarlo(name), x, y, layers, key }, options);
}
