import { Button } from '@mantine/core';
import { mutate } from '../api/request.ts';
import { ReasonDialog, useDialog } from '../forms/dialog.tsx';
import { targetText } from '../parts/formats.ts';
import { Card } from '../parts/page.tsx';
import { RowMenu } from '../parts/row-menu.tsx';
import { actionsColumn, Table } from '../parts/table.tsx';
import { useWords } from '../shell/language.ts';
import { commonWords } from '../shell/words.ts';
import { RemoveRequirement } from './operations.ts';
import type { Design } from './operations.ts';
import { RequirementDialog } from './requirement-dialog.tsx';
import { RequirementName, RequirementVerdict } from './requirement-verdicts.tsx';
import type { Judged } from './requirement-verdicts.tsx';
import { requirementWords } from './requirement-words.ts';

interface Props {
  readonly design: Design;
  readonly requirements: readonly Judged[];
  /** That of the headline fit, if there is one. */
  readonly timeUnit: string | undefined;
  readonly mayWrite: boolean;
}

export function Requirements({ design, requirements, timeUnit, mayWrite }: Props) {
  const words = useWords(requirementWords);
  const common = useWords(commonWords);
  const [dialog, open] = useDialog();
  const edit = (requirement?: Judged) =>
    open((closes) => <RequirementDialog design={design} requirement={requirement} {...closes} />);
  const remove = (requirement: Judged) =>
    open((closes) => (
      <ReasonDialog
        title={words.remove}
        note={words.removeNote(targetText(requirement))}
        action={common.remove}
        send={(reason) => mutate(RemoveRequirement, { id: requirement.id, reason })}
        {...closes}
      />
    ));
  const menuOf = (requirement: Judged) => (
    <RowMenu
      name={targetText(requirement)}
      actions={[
        [words.edit, () => edit(requirement)],
        [words.remove, () => remove(requirement)],
      ]}
    />
  );
  const add = mayWrite && (
    <Button size="xs" variant="default" onClick={() => edit()}>
      {words.add}
    </Button>
  );
  return (
    <Card title={words.title} note={requirements.length > 0 ? words.note : words.none} actions={add}>
      {requirements.length > 0 && (
        <Table
          label={words.title}
          rows={requirements}
          columns={[
            { head: words.requirement, cell: (one) => <RequirementName requirement={one} timeUnit={timeUnit} /> },
            { head: words.verdict, cell: (one) => <RequirementVerdict requirement={one} timeUnit={timeUnit} /> },
            mayWrite && actionsColumn(menuOf),
          ]}
        />
      )}
      {dialog}
    </Card>
  );
}
