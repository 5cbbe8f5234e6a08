import { useDesignColour } from '../designs/catalog/marker.tsx';
import { assumptionsOf } from '../fits/assumptions.ts';
import type { Assumptions } from '../fits/fragments.ts';
import { overviewWords } from './words.ts';

const WIDTH = 96;
const HEIGHT = 26;
/** The least ratio from bottom to top, so that a change of a percent does not look like a cliff. */
const MIN_LOG_SPAN = Math.log(1.5);

interface Point extends Assumptions {
  readonly bLife: { readonly estimate: number | null };
}

/** A sparkline of the estimates of B10 up to the headline fit. `fits` are newest first. */
export function Trend({ designId, fits }: { designId: string; fits: readonly Point[] }) {
  const colour = useDesignColour(designId);
  // Without an estimate of its own, the headline fit would be shown with the trend of those before it.
  if (!fits[0]?.bLife.estimate) return null;
  const estimated = fits.filter(({ bLife }) => bLife.estimate !== null);
  const lives = estimated.flatMap(({ bLife }) => bLife.estimate ?? []).reverse();
  if (lives.length < 2) return fits.length === 1 && <small>{overviewWords.firstFit}</small>;
  const logs = lives.map(Math.log);
  const low = Math.min(...logs);
  const high = Math.max(...logs);
  const points = logs.map((log, index) => [
    (WIDTH * index) / (logs.length - 1),
    HEIGHT / 2 - ((HEIGHT - 6) * (log - (low + high) / 2)) / Math.max(MIN_LOG_SPAN, high - low),
  ]);
  const change = (lives.at(-1)! / lives.at(-2)! - 1).toLocaleString('en', {
    style: 'percent',
    signDisplay: 'exceptZero',
  });
  // A step that an assumption made says nothing about the motor.
  const assumesOtherwise = assumptionsOf(estimated[0]!) !== assumptionsOf(estimated[1]!);
  return (
    <>
      <svg className="spark" aria-hidden>
        <polyline points={points.join(' ')} fill="none" stroke={colour} strokeWidth="1.75" strokeLinejoin="round" />
        <circle cx={WIDTH} cy={points.at(-1)![1]} r="2.75" fill={colour} />
      </svg>
      <small className="nowrap">
        {assumesOtherwise ? overviewWords.otherAssumption : overviewWords.sinceLast(change.replace('-', '−'))}
      </small>
    </>
  );
}
