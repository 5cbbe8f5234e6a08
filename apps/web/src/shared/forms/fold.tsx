import { useState } from 'react';
import type { ReactNode } from 'react';

/** Settings that few need. It opens by itself when one of them is in use, so that none acts unseen. */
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
