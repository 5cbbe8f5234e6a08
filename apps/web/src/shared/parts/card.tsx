import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { Boundary } from './boundary.tsx';

export interface Heading {
  readonly title: string;
  readonly note?: ReactNode;
  readonly actions?: ReactNode;
}

interface CardProps extends Partial<Heading> {
  readonly className?: string;
  readonly children?: ReactNode;
}

export const Card = ({ title, note, actions, className = '', children }: CardProps) => (
  <section className={`card ${className}`}>
    {title && (
      <header className="card-head">
        <div>
          <h2>{title}</h2>
          {note && <p>{note}</p>}
        </div>
        {actions && <div className="row">{actions}</div>}
      </header>
    )}
    <Boundary>{children}</Boundary>
  </section>
);

/** Stands in place of content that does not exist yet. */
export const Empty = ({ icon: Icon, title, note, actions }: Heading & { icon: LucideIcon }) => (
  <div className="empty">
    <Icon />
    <b>{title}</b>
    {note && <p>{note}</p>}
    {actions && <div className="row">{actions}</div>}
  </div>
);
