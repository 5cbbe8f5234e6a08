import type { Style } from '@motorlife/charts/style';
import { bLifeOf, type ComparisonResult, type PairResult } from '@motorlife/domain';
import { formatApart, formatLevel, formatShape, whyOverruled } from '@motorlife/export/content';
import { comparisonLabels } from '@motorlife/messages/labels';
import { upper } from '../../shared/api/graphql.ts';
import { Card } from '../../shared/parts/card.tsx';
import { Tag } from '../../shared/parts/notice.tsx';
import { Table } from '../../shared/parts/table.tsx';
import { currentLanguage, translated } from '../../shared/words/language.ts';
import { commonWords } from '../../shared/words/words.ts';
import { StyleMarker, useColour } from '../designs/catalog/marker.tsx';
import { figureOf, lifeBeside } from '../fits/figure-text.ts';
import { Figure } from '../fits/figure.tsx';
import { Gauge } from '../fits/gauge.tsx';
import { fitWords } from '../fits/words.ts';
import { compareWords } from './words.ts';

const TONES = { longer: 'good', shorter: 'bad', undecided: 'warn' } as const;

function RatioGauge({ pair, style }: { pair: PairResult; style: Style }) {
  const isOverruled = whyOverruled(pair, currentLanguage()) !== null;
  return <Gauge value={pair.ratio} level={1} colour={useColour(style)} isOverruled={isOverruled} />;
}

function PairVerdict({ pair }: { pair: PairResult }) {
  const { verdict } = pair;
  const reason = whyOverruled(pair, currentLanguage()) ?? compareWords.withinChance;
  return (
    <>
      <Tag tone={TONES[verdict]}>{compareWords.verdicts[verdict]}</Tag>
      {verdict === 'undecided' && <small>{reason}</small>}
    </>
  );
}

const ratioFigure = ({ ratio }: PairResult, confidenceLevel: number) =>
  figureOf(ratio, { confidenceLevel, sides: 'TWO' }, (value) => `×${formatApart(value, 1)}`);

/** Each fit against the baseline. The figures are the comparison's own, all made by the baseline's methods. */
export function Ratios({ result, styles }: { result: ComparisonResult; styles: readonly Style[] }) {
  const labels = translated(comparisonLabels);
  const { fits, pairs, percent, confidence_level: confidenceLevel } = result;
  const name = `B${percent}`;
  // The first pairs are the baseline with each of the others.
  const rows = fits.map((fit, index) => ({
    ...fit,
    style: styles[index]!,
    pair: index === 0 ? undefined : pairs[index - 1],
  }));
  const { sides, bounds_method } = fits[0]!.result;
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
  const lifeOf = ({ result: { b_lives, time_unit } }: Row) => (
    <Figure {...lifeBeside(true, bLifeOf(b_lives, percent), { ...confidence, timeUnit: time_unit })} />
  );
  const ratioOf = ({ pair }: Row) => pair && <Figure {...ratioFigure(pair, confidenceLevel)} />;
  const verdictOf = ({ pair }: Row) => (pair ? <PairVerdict pair={pair} /> : <Tag>{compareWords.baseline}</Tag>);
  return (
    <Card
      title={compareWords.ratios(name, fits[0]!.label)}
      note={compareWords.ratiosNote(formatLevel(confidenceLevel))}
    >
      <Table
        label={compareWords.ratio}
        rows={rows}
        className="stacked"
        columns={[
          { head: labels.design, cell: nameOf },
          {
            head: 'β',
            cell: ({ result }) => <Figure {...figureOf(result.shape, confidence, formatShape)} />,
            className: 'number roomy',
          },
          { head: name, cell: lifeOf, className: 'number' },
          { head: compareWords.ratio, cell: ratioOf, className: 'number' },
          {
            head: '',
            cell: ({ pair, style }) => pair && <RatioGauge pair={pair} style={style} />,
            className: 'against',
          },
          { head: commonWords.verdict, cell: verdictOf },
        ]}
      />
    </Card>
  );
}
