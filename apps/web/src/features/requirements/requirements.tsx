import { Button } from '@mantine/core';
import { graphql } from '../../shared/api/graphql.ts';
import { mutate } from '../../shared/api/request.ts';
import { ReasonDialog, useDialog } from '../../shared/forms/dialog.tsx';
import { Card } from '../../shared/parts/page.tsx';
import { RowMenu } from '../../shared/parts/row-menu.tsx';
import { actionsColumn, Table } from '../../shared/parts/table.tsx';
import { useWords } from '../../shared/words/language.ts';
import { commonWords } from '../../shared/words/words.ts';
import { targetText } from '../fits/target-text.ts';
import { RequirementDialog } from './requirement-dialog.tsx';
import type { Judged } from './requirement.ts';
import { RequirementName, RequirementVerdict } from './verdicts.tsx';
import { requirementWords } from './words.ts';

const RemoveRequirement = graphql(`
  mutation RemoveRequirement($id: ID!, $reason: String!) {
    requirementRemove(id: $id, reason: $reason) {
      userErrors {
        message
      }
    }
  }
`);

interface Props {
  readonly design: { readonly id: string; readonly referenceDataset: { readonly timeUnit: string | null } | null };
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
    open((closes) => (
      <RequirementDialog
        designId={design.id}
        timeUnit={design.referenceDataset?.timeUnit ?? undefined}
        requirement={requirement}
        {...closes}
      />
    ));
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
