import { CircleAlert, CircleCheck, Info, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';

const ICONS = { plain: Info, info: Info, good: CircleCheck, warn: TriangleAlert, bad: CircleAlert };
type Tone = keyof typeof ICONS;

/** The tones that a screen reader announces. */
const ARIA_ROLES: Partial<Record<Tone, string>> = { bad: 'alert', good: 'status' };

export function Notice({ tone, action, children }: { tone: Tone; action?: ReactNode; children: ReactNode }) {
  const Icon = ICONS[tone];
  return (
    <div className="notice" data-tone={tone} role={ARIA_ROLES[tone]}>
      <Icon />
      <div>{children}</div>
      {action}
    </div>
  );
}

export const Tag = ({ tone = 'plain', children }: { tone?: Tone; children: ReactNode }) => (
  <span className="tag" data-tone={tone}>
    {children}
  </span>
);
