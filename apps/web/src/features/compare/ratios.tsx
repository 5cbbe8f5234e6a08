import type { Style } from '@motorlife/charts/style';
import { bLifeOf, fittedPartsOf, summaryOf, type ComparisonResult, type PairResult } from '@motorlife/domain';
import { formatApart, formatLevel, formatShape, whyOverruled } from '@motorlife/export/content';
import { comparisonLabels } from '@motorlife/messages/labels';
import { upper } from '../../shared/api/graphql.ts';
import { Card } from '../../shared/parts/card.tsx';
import { Tag } from '../../shared/parts/notice.tsx';
import { Table } from '../../shared/parts/table.tsx';
import { DASH } from '../../shared/words/formats.ts';
import { currentLanguage, translated } from '../../shared/words/language.ts';
import { commonWords } from '../../shared/words/words.ts';
import { StyleMarker, useColour } from '../designs/catalog/marker.tsx';
import { figureOf, lifeBeside } from '../fits/figure-text.ts';
import { Figure } from '../fits/figure.tsx';
import { Gauge } from '../fits/gauge.tsx';
import { fitWords } from '../fits/words.ts';
import { compareWords } from './words.ts';

const TONES = { longer: 'good', not_worse: 'good', shorter: 'bad', undecided: 'warn' } as const;

interface PairProps {
  readonly pair: PairResult;
  readonly margin: number | undefined;
}

/** With a margin, the line is the margin, and the bar begins at the one-sided bound that is set against it. */
function RatioGauge({ pair, margin, style }: PairProps & { style: Style }) {
  const isOverruled = whyOverruled(pair, margin, currentLanguage()) !== null;
  const value = pair.against_margin ? { ...pair.ratio, lower: pair.against_margin.lower } : pair.ratio;
  return <Gauge value={value} level={margin ?? 1} colour={useColour(style)} isOverruled={isOverruled} />;
}

function PairVerdict({ pair, margin }: PairProps) {
  const { verdict, against_margin } = pair;
  const overruled = whyOverruled(pair, margin, currentLanguage());
  const lower = against_margin?.lower ?? null;
  const bound = lower === null ? null : compareWords.oneSided(formatApart(lower, margin!));
  const note = overruled ?? bound ?? (verdict === 'undecided' ? compareWords.withinChance : null);
  return (
    <>
      <Tag tone={TONES[verdict]}>{compareWords.verdicts[verdict]}</Tag>
      {note && <small>{note}</small>}
    </>
  );
}

const ratioFigure = ({ ratio }: PairResult, confidenceLevel: number) =>
  figureOf(ratio, { confidenceLevel, sides: 'TWO' }, (value) => `×${formatApart(value, 1)}`);

/** Each fit against the baseline. The figures are the comparison's own, all made by the baseline's methods. */
export function Ratios({ result, styles }: { result: ComparisonResult; styles: readonly Style[] }) {
  const labels = translated(comparisonLabels);
  const { fits, pairs, percent, margin, confidence_level: confidenceLevel } = result;
  const name = `B${percent}`;
  // The first pairs are the baseline with each of the others.
  const rows = fits.map((fit, index) => ({
    ...fit,
    style: styles[index]!,
    pair: index === 0 ? undefined : pairs[index - 1],
  }));
  const { sides, bounds_method } = fittedPartsOf(result)[0]!.result;
  const confidence = { confidenceLevel, sides: upper(sides), boundsMethod: upper(bounds_method) };
  type Row = (typeof rows)[number];
  const nameOf = ({ label, style, result: { sample } }: Row) => (
    <>
      <span className="named">
        <StyleMarker style={style} />
        <span className="name">{label}</span>
      </span>
      <small style={{ marginLeft: 19 }}>{fitWords.failedOf(sample.failures, sample.units)}</small>
    </>
  );
  // Two designs' own intervals may overlap although the ratio's, which decides, excludes 1.
  const lifeOf = (row: Row) => (
    <Figure
      {...lifeBeside(true, bLifeOf(summaryOf(row.result).bLives, percent), {
        ...confidence,
        timeUnit: result.time_unit,
      })}
    />
  );
  // A lognormal fit has no β, and the whole motor has one for each mode.
  function shapeOf(row: Row) {
    const { fit, conditions } = summaryOf(row.result);
    if (fit === null || fit.shape.estimate === null) return DASH;
    if (conditions.assumedShape !== null) return <Tag>{fitWords.assumedShape(conditions.assumedShape)}</Tag>;
    return <Figure {...figureOf(fit.shape, confidence, formatShape)} />;
  }
  const ratioOf = ({ pair }: Row) => pair && <Figure {...ratioFigure(pair, confidenceLevel)} />;
  const verdictOf = ({ pair }: Row) =>
    pair ? <PairVerdict pair={pair} margin={margin} /> : <Tag>{compareWords.baseline}</Tag>;
  return (
    <Card
      title={compareWords.ratios(name, fits[0]!.label)}
      note={
        margin === undefined
          ? compareWords.ratiosNote(formatLevel(confidenceLevel))
          : compareWords.marginNote(formatLevel(margin), formatLevel(confidenceLevel))
      }
    >
      <Table
        label={compareWords.ratio}
        rows={rows}
        className="stacked"
        columns={[
          { head: labels.design, cell: nameOf },
          {
            head: 'β',
            cell: shapeOf,
            className: 'number roomy',
          },
          { head: name, cell: lifeOf, className: 'number' },
          { head: compareWords.ratio, cell: ratioOf, className: 'number' },
          {
            head: '',
            cell: ({ pair, style }) => pair && <RatioGauge pair={pair} margin={margin} style={style} />,
            className: 'against',
          },
          { head: commonWords.verdict, cell: verdictOf },
        ]}
      />
    </Card>
  );
}
