import { CloseButton } from '@mantine/core';
import type { ReactNode } from 'react';

interface Props {
  readonly label: string;
  readonly removeLabel: string;
  /** Without it, the group cannot be removed. */
  readonly onRemove: (() => void) | undefined;
  readonly children: ReactNode;
}

/** One of a list of groups of fields, with the button that takes it out. */
export const Removable = ({ label, removeLabel, onRemove, children }: Props) => (
  <div className="group removable" role="group" aria-label={label}>
    <div className="stack tight">{children}</div>
    {onRemove && <CloseButton aria-label={removeLabel} onClick={onRemove} />}
  </div>
);
