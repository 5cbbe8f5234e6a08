import type { Style } from '@motorlife/charts/style';
import { bLifeOf, type ComparisonResult, type PairResult } from '@motorlife/domain';
import { formatApart, formatLevel, formatShape } from '@motorlife/export/content';
import { barReasons, comparisonLabels } from '@motorlife/messages/labels';
import { upper } from '../../shared/api/graphql.ts';
import { Card } from '../../shared/parts/card.tsx';
import { Tag } from '../../shared/parts/notice.tsx';
import { Table } from '../../shared/parts/table.tsx';
import { lifeIn } from '../../shared/words/formats.ts';
import { currentLanguage, translated } from '../../shared/words/language.ts';
import { commonWords } from '../../shared/words/words.ts';
import { StyleMarker, useColour } from '../designs/catalog/marker.tsx';
import { Figure } from '../fits/figure.tsx';
import type { Estimate } from '../fits/fragments.ts';
import { Gauge } from '../fits/gauge.tsx';
import { fitWords } from '../fits/words.ts';
import { compareWords } from './words.ts';

const TONES = { longer: 'good', shorter: 'bad', undecided: 'warn' } as const;

const RatioGauge = ({ ratio, style }: { ratio: Estimate; style: Style }) => (
  <Gauge value={ratio} level={1} colour={useColour(style)} />
);

function PairVerdict({ pair: { verdict, barred_by } }: { pair: PairResult }) {
  const reason = barReasons(barred_by, currentLanguage()) || compareWords.withinChance;
  return (
    <>
      <Tag tone={TONES[verdict]}>{compareWords.verdicts[verdict]}</Tag>
      {verdict === 'undecided' && <small>{reason}</small>}
    </>
  );
}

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
  const lifeOf = ({ result: { b_lives, time_unit } }: Row) => (
    <Figure of={bLifeOf(b_lives, percent)} fit={confidence} format={lifeIn(time_unit)} />
  );
  const ratioOf = ({ pair }: Row) =>
    pair && (
      <Figure of={pair.ratio} fit={{ confidenceLevel, sides: 'TWO' }} format={(ratio) => `×${formatApart(ratio, 1)}`} />
    );
  const verdictOf = ({ pair }: Row) => (pair ? <PairVerdict pair={pair} /> : <Tag>{compareWords.baseline}</Tag>);
  return (
    <Card
      title={compareWords.ratios(name, fits[0]!.label)}
      note={compareWords.ratiosNote(formatLevel(confidenceLevel))}
    >
      <Table
        label={compareWords.ratio}
        rows={rows}
        columns={[
          { head: labels.design, cell: nameOf },
          {
            head: 'β',
            cell: ({ result }) => <Figure of={result.shape} fit={confidence} format={formatShape} />,
            className: 'number roomy',
          },
          { head: name, cell: lifeOf, className: 'number' },
          { head: compareWords.ratio, cell: ratioOf, className: 'number' },
          {
            head: '',
            cell: ({ pair, style }) => pair && <RatioGauge ratio={pair.ratio} style={style} />,
            className: 'against',
          },
          { head: commonWords.verdict, cell: verdictOf },
        ]}
      />
    </Card>
  );
}
