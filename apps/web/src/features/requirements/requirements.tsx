import { MOST_REQUIREMENTS } from '@motorlife/domain';
import { graphql, UserError } from '../../shared/api/graphql.ts';
import { mutate } from '../../shared/api/request.ts';
import { editOf } from '../../shared/forms/edit.ts';
import { ReasonDialog } from '../../shared/forms/form-dialog.tsx';
import { DialogButton } from '../../shared/parts/buttons.tsx';
import { Card } from '../../shared/parts/card.tsx';
import { RowMenu } from '../../shared/parts/row-menu.tsx';
import { actionsColumn, Table } from '../../shared/parts/table.tsx';
import { commonWords } from '../../shared/words/words.ts';
import { targetText } from '../fits/target-text.ts';
import { RequirementDialog } from './requirement-dialog.tsx';
import { requirementFacts, termsOf } from './requirement-edit.ts';
import type { JudgedRequirement } from './requirement.ts';
import { RequirementName, RequirementVerdict } from './verdicts.tsx';
import { requirementWords } from './words.ts';

const RemoveRequirement = graphql(
  `
    mutation RemoveRequirement($id: ID!, $reason: String!, $expected: JSON) {
      requirementRemove(id: $id, reason: $reason, expected: $expected) {
        userErrors {
          ...UserError
        }
      }
    }
  `,
  [UserError],
);

interface Props {
  readonly design: { readonly id: string; readonly referenceDataset: { readonly timeUnit: string | null } | null };
  readonly requirements: readonly JudgedRequirement[];
  /** The unit of the headline fit, if there is one. */
  readonly timeUnit: string | undefined;
  readonly mayWrite: boolean;
}

export function Requirements({ design, requirements, timeUnit, mayWrite }: Props) {
  const editDialog = (requirement?: JudgedRequirement) => (
    <RequirementDialog designId={design.id} timeUnit={design.referenceDataset?.timeUnit} requirement={requirement} />
  );
  function menuOf(requirement: JudgedRequirement) {
    const name = targetText(requirement);
    const edit = editOf(termsOf(requirement));
    const send = (reason: string) =>
      edit(requirementFacts, (seen) => mutate(RemoveRequirement, { id: requirement.id, reason, expected: seen }));
    const remove = (
      <ReasonDialog
        title={requirementWords.remove}
        note={requirementWords.removeNote(name)}
        action={requirementWords.removeAction}
        send={send}
      />
    );
    const actions = [
      { label: requirementWords.edit, dialog: editDialog(requirement) },
      { label: requirementWords.remove, dialog: remove },
    ];
    return <RowMenu name={name} actions={actions} />;
  }
  const isFull = requirements.length >= MOST_REQUIREMENTS;
  const add = mayWrite && (
    <DialogButton size="xs" dialog={editDialog()} disabled={isFull}>
      {isFull ? requirementWords.full(MOST_REQUIREMENTS) : requirementWords.add}
    </DialogButton>
  );
  return (
    <Card
      title={requirementWords.title}
      note={requirements.length > 0 ? requirementWords.note : requirementWords.none}
      actions={add}
    >
      {requirements.length > 0 && (
        <Table
          label={requirementWords.title}
          rows={requirements}
          columns={[
            {
              head: requirementWords.requirement,
              cell: (row) => <RequirementName requirement={row} timeUnit={timeUnit} />,
            },
            {
              head: commonWords.verdict,
              cell: (row) => <RequirementVerdict requirement={row} timeUnit={timeUnit} />,
            },
            mayWrite && actionsColumn(menuOf),
          ]}
        />
      )}
    </Card>
  );
}
