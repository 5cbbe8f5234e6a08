import { useState } from 'react';
import type { ReactNode } from 'react';

/** Hides settings that few people need. It opens when one of them is in use, so that no setting acts unseen. */
export function Fold({ title, isInUse, children }: { title: string; isInUse: boolean; children: ReactNode }) {
  const [wasInUse, setWasInUse] = useState(isInUse);
  if (isInUse && !wasInUse) setWasInUse(true);
  return (
    <details open={wasInUse}>
      <summary>{title}</summary>
      <div className="stack">{children}</div>
    </details>
  );
}
