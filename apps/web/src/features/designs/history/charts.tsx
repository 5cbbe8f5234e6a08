import { SegmentedControl } from '@mantine/core';
import { historyChart } from '@motorlife/charts';
import { formatShape } from '@motorlife/export/content';
import { chartLabels, resultLabels } from '@motorlife/messages/labels';
import { navigate } from 'wouter/use-browser-location';
import { ChartCard, SpecView } from '../../../shared/charts/chart-card.tsx';
import { changeView, useChoice } from '../../../shared/url/view.ts';
import { formatMoment, lifeIn } from '../../../shared/words/formats.ts';
import { useLanguage, useWords } from '../../../shared/words/language.ts';
import { Changes } from '../../fits/changes.tsx';
import { basisText, kindName } from '../../fits/conditions.ts';
import { figureOf } from '../../fits/figure-text.ts';
import type { ChangedFit } from '../../fits/fit-list.ts';
import { fitWords } from '../../fits/words.ts';
import { useStyles } from '../catalog/catalog.ts';
import { dateAxis, orderAxis } from './time-axis.ts';
import { historyWords } from './words.ts';

/** One design's fits, all in one unit. */
export interface Generation {
  readonly id: string;
  readonly name: string;
  readonly fits: readonly ChangedFit[];
}

interface Props {
  /** The design itself comes first. */
  readonly generations: readonly Generation[];
  readonly timeUnit: string;
  /** A target on B10, in that unit. */
  readonly target: { readonly value: number; readonly label: string } | null;
}

/** Fits that are closer together than this share of the whole span would hide one another on a calendar. */
const CROWDED = 0.004;
const STATUSES = { DRAFT: 'draft', APPROVED: 'approved', WITHDRAWN: 'withdrawn' } as const;

export function HistoryCharts({ generations, timeUnit, target }: Props) {
  const words = useWords(historyWords);
  const fitLabels = useWords(fitWords);
  const { titles } = useWords(chartLabels);
  const labels = useWords(resultLabels);
  const language = useLanguage();
  const styles = useStyles(generations.map(({ id }) => id));
  const all = generations
    .flatMap((generation) => generation.fits.map((fit) => ({ fit, generation, moment: Date.parse(fit.createdAt) })))
    .sort((first, second) => first.moment - second.moment);
  const moments = all.map(({ moment }) => moment);
  const span = Math.max(moments.at(-1)! - moments[0]!, 86_400_000);
  const crowded = moments.filter((moment, index) => index > 0 && moment - moments[index - 1]! < CROWDED * span);
  const axis = useChoice('axis', crowded.length > moments.length / 4 ? ['order', 'date'] : ['date', 'order']);

  function chart(key: 'b10' | 'shape' | 'scale', name: string, height: number) {
    const format = key === 'shape' ? formatShape : lifeIn(timeUnit);
    const lines = generations.map((generation) => ({
      label: generation.name,
      points: all.flatMap(({ fit, moment, ...one }, pick) =>
        one.generation === generation && fit[key]
          ? { ...fit[key], at: axis === 'date' ? moment : pick, status: STATUSES[fit.status], pick }
          : [],
      ),
    }));
    const tipOf = (pick: number) => {
      if (!all[pick]) return null;
      const { fit, generation } = all[pick];
      const { value, range } = figureOf(fit[key], fit, format);
      return (
        <>
          <p>
            <b>{generation.name}</b>
          </p>
          <p className="muted">
            {formatMoment(fit.createdAt)} · {fitLabels.statuses[fit.status]}
          </p>
          <p>
            {name} <b>{value}</b>
          </p>
          <p>{range}</p>
          <p className="muted">
            {fitLabels.failedOf(fit.sample.failures, fit.sample.units)} · {basisText(fit)}
          </p>
          <p>
            <Changes fit={fit} />
          </p>
        </>
      );
    };
    return (width: number) => {
      const across = (axis === 'date' ? dateAxis : orderAxis)(moments, Math.floor(width / 90));
      const level = key === 'b10' ? target : key === 'shape' ? { value: 1, label: 'β = 1' } : null;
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
          onPick={(pick) => navigate(`/results/${all[pick]!.fit.id}`)}
        />
      );
    };
  }
  const about = all[0] ? [`${generations[0]!.name}: ${kindName(all[0].fit)}`] : [];
  const axisSwitch = (
    <SegmentedControl
      size="xs"
      aria-label={words.axis}
      value={axis}
      data={Object.entries(words.axes).map(([value, label]) => ({ value, label }))}
      onChange={(axis) => changeView({ axis })}
    />
  );
  return (
    <>
      <ChartCard title={titles.history('B10')} note={words.historyNote} actions={axisSwitch} about={about}>
        {chart('b10', 'B10', 270)}
      </ChartCard>
      {all.some(({ fit }) => fit.shape) && (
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
