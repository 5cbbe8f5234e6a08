import { SegmentedControl } from '@mantine/core';
import { historyChart } from '@motorlife/charts';
import { chartLabels, resultLabels } from '@motorlife/messages/labels';
import { navigate } from 'wouter/use-browser-location';
import { lower } from '../../../shared/api/graphql.ts';
import { ChartCard, SpecView } from '../../../shared/charts/chart-card.tsx';
import { changeView, useChoice } from '../../../shared/url/view.ts';
import { currentLanguage, translated } from '../../../shared/words/language.ts';
import { kindName } from '../../fits/conditions.ts';
import type { ChangedFit } from '../../fits/fit-list.ts';
import { hasShape } from '../../fits/fragments.ts';
import { useStyles } from '../catalog/marker.tsx';
import type { Line } from './lines.ts';
import { b10Point, inUnit, verdictAgainst, type TargetLine } from './points.ts';
import { dateAxis, orderAxis } from './time-axis.ts';
import { Tip } from './tip.tsx';
import { historyWords } from './words.ts';

interface Props {
  /** The newest design comes first. */
  readonly generations: readonly Line[];
  readonly timeUnit: string;
  readonly target: TargetLine | null;
}

/** Fits that are closer together than this share of the whole span would hide one another on a calendar. */
const CROWDED_SHARE = 0.004;

export function HistoryCharts({ generations, timeUnit, target }: Props) {
  const { titles } = translated(chartLabels);
  const labels = translated(resultLabels);
  const language = currentLanguage();
  const styles = useStyles(generations.map(({ id }) => id));
  const points = generations
    .flatMap((generation) => generation.fits.map((fit) => ({ fit, generation, moment: Date.parse(fit.createdAt) })))
    .sort((first, second) => first.moment - second.moment);
  const moments = points.map(({ moment }) => moment);
  const span = Math.max(moments.at(-1)! - moments[0]!, 86_400_000);
  const crowded = moments.filter((moment, index) => index > 0 && moment - moments[index - 1]! < CROWDED_SHARE * span);
  const axis = useChoice('axis', crowded.length > moments.length / 4 ? ['order', 'date'] : ['date', 'order']);

  const areKindsMixed = generations.some(({ isOtherSeries }) => isOtherSeries);

  function valueOf(key: 'b10' | 'shape' | 'scale', fit: ChangedFit, { isOtherSeries }: Line) {
    if (key === 'b10') return b10Point(fit, target, timeUnit, isOtherSeries);
    if (!hasShape(fit)) return null;
    const value = key === 'shape' ? fit.shape : fit.scale && inUnit(fit.scale, fit.timeUnit, timeUnit);
    return value && { ...value, hasOtherBounds: false };
  }

  function chart(key: 'b10' | 'shape' | 'scale', name: string, height: number) {
    const lines = generations.map((generation) => ({
      label: areKindsMixed ? `${generation.name} (${kindName(generation.fits[0]!)})` : generation.name,
      points: points.flatMap(({ fit, moment, ...point }, pick) => {
        const value = point.generation === generation && valueOf(key, fit, generation);
        const confidence = { level: fit.confidenceLevel, sides: lower(fit.sides) };
        return value
          ? { ...value, confidence, at: axis === 'date' ? moment : pick, status: lower(fit.status), pick }
          : [];
      }),
    }));
    function tipOf(pick: number) {
      if (!points[pick]) return null;
      const { fit, generation } = points[pick];
      return <Tip fit={fit} designName={generation.name} of={key} name={name} verdict={verdictAgainst(target, fit)} />;
    }
    return (width: number) => {
      const across = (axis === 'date' ? dateAxis : orderAxis)(moments, Math.floor(width / 90));
      const level = { b10: target, shape: { value: 1, label: 'β = 1' }, scale: null }[key];
      const spec = historyChart(
        { name, unit: key === 'shape' ? null : timeUnit, lines, across, level, hasKey: key === 'b10' },
        { language, width, height },
      );
      return (
        <SpecView
          spec={spec}
          styles={styles}
          height={height}
          tipOf={tipOf}
          onPick={(pick) => navigate(`/results/${points[pick]!.fit.id}`)}
        />
      );
    };
  }
  const about = generations.map(({ name, fits }) => `${name}: ${kindName(fits[0]!)}`);
  const [sample] = generations[0]!.fits;
  // A life in service means nothing without its conditions. Where those differ, the legend names them.
  const conditions = !areKindsMixed && sample!.kind !== 'WHOLE_MOTOR' ? `${kindName(sample!)}. ` : '';
  const axisSwitch = (
    <SegmentedControl
      size="xs"
      aria-label={historyWords.axis}
      value={axis}
      data={Object.entries(historyWords.axes).map(([value, label]) => ({ value, label }))}
      onChange={(axis) => changeView({ axis })}
    />
  );
  return (
    <>
      <ChartCard
        title={titles.history('B10')}
        note={conditions + historyWords.historyNote}
        actions={axisSwitch}
        about={about}
      >
        {chart('b10', 'B10', 270)}
      </ChartCard>
      {points.some(({ fit }) => hasShape(fit)) && (
        <div className="columns">
          <ChartCard title={labels.shape} about={about}>
            {chart('shape', 'β', 170)}
          </ChartCard>
          <ChartCard title={labels.scale} about={about}>
            {chart('scale', 'η', 170)}
          </ChartCard>
        </div>
      )}
    </>
  );
}
