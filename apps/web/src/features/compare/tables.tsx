import type { Style } from '@motorlife/charts/style';
import type { ComparisonResult, PairResult } from '@motorlife/domain';
import { formatApart, formatLevel, formatShape } from '@motorlife/export/content';
import { barReasons, comparisonLabels } from '@motorlife/messages/labels';
import { upper } from '../../shared/api/enums.ts';
import { Tag } from '../../shared/parts/notice.tsx';
import { Card } from '../../shared/parts/page.tsx';
import { Table } from '../../shared/parts/table.tsx';
import { DASH, lifeIn } from '../../shared/words/formats.ts';
import { useLanguage, useWords } from '../../shared/words/language.ts';
import { useColour } from '../designs/catalog/catalog.ts';
import { StyleMarker } from '../designs/catalog/marker.tsx';
import { Figure } from '../fits/figure.tsx';
import type { Estimate } from '../fits/fragments.ts';
import { Gauge } from '../fits/gauge.tsx';
import { settingName, settingText, telling } from '../fits/setting-text.ts';
import type { Difference } from '../fits/setting-text.ts';
import { fitWords } from '../fits/words.ts';
import { compareWords } from './words.ts';

const TONES = { longer: 'good', shorter: 'bad', undecided: 'warn' } as const;

const RatioGauge = ({ ratio, style }: { ratio: Estimate; style: Style }) => (
  <Gauge value={ratio} level={1} colour={useColour(style)} />
);

function PairVerdict({ pair: { verdict, barred_by } }: { pair: PairResult }) {
  const words = useWords(compareWords);
  const reason = barReasons(barred_by, useLanguage()) || words.withinChance;
  return (
    <>
      <Tag tone={TONES[verdict]}>{words.verdicts[verdict]}</Tag>
      {verdict === 'undecided' && <small>{reason}</small>}
    </>
  );
}

/** Its figures are the comparison's own, all made by the baseline's methods. */
export function Ratios({ result, styles }: { result: ComparisonResult; styles: readonly Style[] }) {
  const words = useWords(compareWords);
  const fitLabels = useWords(fitWords);
  const labels = useWords(comparisonLabels);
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
      <small style={{ marginLeft: 19 }}>{fitLabels.failedOf(sample.failures, sample.units)}</small>
    </>
  );
  const lifeOf = ({ result: { b_lives, time_unit } }: Row) => (
    <Figure of={b_lives.find((life) => life.percent === percent)!} fit={confidence} format={lifeIn(time_unit)} />
  );
  const ratioOf = ({ pair }: Row) =>
    pair && (
      <Figure of={pair.ratio} fit={{ confidenceLevel, sides: 'TWO' }} format={(ratio) => `×${formatApart(ratio, 1)}`} />
    );
  const verdictOf = ({ pair }: Row) => (pair ? <PairVerdict pair={pair} /> : <Tag>{words.baseline}</Tag>);
  return (
    <Card title={words.ratios(name, fits[0]!.label)} note={words.ratiosNote(formatLevel(confidenceLevel))}>
      <Table
        label={words.ratio}
        rows={rows}
        columns={[
          { head: labels.design, cell: nameOf },
          {
            head: 'β',
            cell: ({ result }) => <Figure of={result.shape} fit={confidence} format={formatShape} />,
            className: 'number roomy',
          },
          { head: name, cell: lifeOf, className: 'number' },
          { head: words.ratio, cell: ratioOf, className: 'number' },
          {
            head: '',
            cell: ({ pair, style }) => pair && <RatioGauge ratio={pair.ratio} style={style} />,
            className: 'against',
          },
          { head: words.verdict, cell: verdictOf },
        ]}
      />
    </Card>
  );
}

interface Compared {
  readonly label: string;
  readonly settingDifferences: readonly Difference[];
  readonly fit: { readonly timeUnit: string };
}

/** These act on logs alone, so a fit of life tables has only their defaults. */
const FOR_LOGS = ['failure_criteria', 'running_when', 'rated_efficiency', 'min_current', 'max_gap'];

export function Differences({ members, result }: { members: readonly Compared[]; result: ComparisonResult }) {
  const words = useWords(compareWords);
  const ofBaseline = new Map(
    members.flatMap((member) => telling(member.settingDifferences).map(({ name, before }) => [name, before])),
  );
  const columns = members.map(({ label, settingDifferences, fit }, index) => ({
    head: label,
    cell(name: string) {
      const hasLogs = result.fits[index]!.result.provenance.inputs.some(({ kind }) => kind === 'log');
      if (!hasLogs && FOR_LOGS.includes(name)) return DASH;
      const own = settingDifferences.find((one) => one.name === name);
      return own ? (
        <b>{settingText(name, own.after, fit.timeUnit)}</b>
      ) : (
        settingText(name, ofBaseline.get(name), fit.timeUnit)
      );
    },
  }));
  return (
    <Card title={words.differing} note={ofBaseline.size === 0 && words.same}>
      {ofBaseline.size > 0 && (
        <Table
          label={words.differing}
          rows={[...ofBaseline.keys()]}
          columns={[{ head: words.setting, cell: settingName }, ...columns]}
        />
      )}
    </Card>
  );
}
