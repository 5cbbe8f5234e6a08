import { Progress } from '@mantine/core';
import type { ReactNode } from 'react';

export const Meter = ({ label, share, children }: { label: string; share: number; children?: ReactNode }) => (
  <div className="stack tight">
    <div className="row apart">
      <b role="status">{label}</b>
      <span className="muted">{Math.floor(100 * share)}%</span>
    </div>
    <Progress value={100 * share} aria-label={label} transitionDuration={300} />
    {children}
  </div>
);
