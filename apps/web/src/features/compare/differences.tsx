import { CRITERIA_SETTINGS, type ComparisonResult } from '@motorlife/domain';
import { Card } from '../../shared/parts/card.tsx';
import { Table } from '../../shared/parts/table.tsx';
import { DASH } from '../../shared/words/formats.ts';
import { settingName } from '../../shared/words/setting-names.ts';
import { settingText, withoutLanguage, type Difference } from '../fits/setting-text.ts';
import { compareWords } from './words.ts';

interface Compared {
  readonly label: string;
  readonly settingDifferences: readonly Difference[];
  readonly fit: { readonly timeUnit: string };
}

interface Props {
  readonly members: readonly Compared[];
  readonly result: ComparisonResult;
  /** Whether the comparison's own mission has taken the place of each fit's conditions in service. */
  readonly hasMission: boolean;
}

const OF_SERVICE = ['use', 'mission', 'equivalent'];

export function Differences({ members, result, hasMission }: Props) {
  const counts = ({ name }: Difference) => !hasMission || !OF_SERVICE.includes(name);
  const baselineValues = new Map(
    members.flatMap((member) =>
      withoutLanguage(member.settingDifferences)
        .filter(counts)
        .map(({ name, before }) => [name, before]),
    ),
  );
  const columns = members.map(({ label, settingDifferences, fit }, index) => ({
    head: label,
    cell(name: string) {
      const hasLogs = result.fits[index]!.result.provenance.inputs.some(({ kind }) => kind === 'log');
      // Criteria act on logs alone, so a fit of life tables has only their defaults.
      if (!hasLogs && name in CRITERIA_SETTINGS) return DASH;
      const difference = settingDifferences.find((setting) => setting.name === name);
      if (difference) return <b>{settingText(name, difference.after, fit.timeUnit)}</b>;
      return settingText(name, baselineValues.get(name), fit.timeUnit);
    },
  }));
  return (
    <Card title={compareWords.differing} note={baselineValues.size === 0 && compareWords.same}>
      {baselineValues.size > 0 && (
        <Table
          label={compareWords.differing}
          rows={[...baselineValues.keys()]}
          columns={[{ head: compareWords.setting, cell: settingName }, ...columns]}
        />
      )}
    </Card>
  );
}
