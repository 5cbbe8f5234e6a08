import { CircleAlert, CircleCheck, Info, TriangleAlert } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';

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

export const MessageNotice = ({
  text,
  ...notice
}: Omit<ComponentProps<typeof Notice>, 'children'> & { text: string }) => (
  <Notice {...notice}>
    <p>{text}</p>
  </Notice>
);

export const MessageList = ({ texts }: { texts: readonly string[] }) => (
  <ul className="points">
    {texts.map((text, index) => (
      <li key={index}>
        <p>{text}</p>
      </li>
    ))}
  </ul>
);

export const ErrorNotice = ({ error }: { error: { message: string } | null | undefined }) =>
  error && <MessageNotice tone="bad" text={error.message} />;

export const Warnings = ({ warnings }: { warnings: readonly { message: string }[] }) =>
  [...new Set(warnings.map(({ message }) => message))].map((text) => (
    <MessageNotice key={text} tone="warn" text={text} />
  ));
