import { chartLabels, resultLabels } from '@motorlife/messages/labels';
import { linearAxis } from '../drawing/axes.ts';
import { frame, labelsAcross, type ChartOptions, type Spec } from '../drawing/frame.ts';
import { bandKey } from '../drawing/key.ts';
import { boxes } from '../drawing/layers.ts';
import { MUTED, styleAt } from '../drawing/style.ts';

interface Bin {
  readonly from: number;
  readonly until: number;
  readonly failures: number;
  readonly suspensions: number;
}

const FAILED_OPACITY = 0.9;
const SUSPENDED_OPACITY = 0.35;

/** A histogram of ages, for more records than can have a line each. Suspensions are stacked on failures. */
export function agesChart(bins: readonly Bin[], timeUnit: string, options: ChartOptions): Spec {
  const words = chartLabels[options.language];
  const most = Math.max(1, ...bins.map(({ failures, suspensions }) => failures + suspensions));
  const x = linearAxis(words.age(timeUnit), [0, bins.at(-1)?.until ?? 1], labelsAcross(options));
  const y = linearAxis(resultLabels[options.language].units, [0, most], Math.min(4, most));
  const bars = (ends: (bin: Bin) => [number, number]) =>
    bins
      .map((bin, pick) => ({ x: bin.from, x2: bin.until, y2: ends(bin)[0], y: ends(bin)[1], pick }))
      .filter((bar) => bar.y > bar.y2);
  const { colour } = styleAt(0);
  const failed = bars(({ failures }) => [0, failures]);
  const suspended = bars(({ failures, suspensions }) => [failures, failures + suspensions]);
  const layers = [...boxes(failed, colour, FAILED_OPACITY), ...boxes(suspended, MUTED, SUSPENDED_OPACITY)];
  const key = [bandKey(words.failure, colour, FAILED_OPACITY), bandKey(words.suspension, MUTED, SUSPENDED_OPACITY)];
  return frame({ title: words.titles.ages, x, y, layers, key }, options);
}
