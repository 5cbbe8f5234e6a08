import { Button } from '@mantine/core';
import type { ButtonProps } from '@mantine/core';
import { useDocumentTitle } from '@mantine/hooks';
import { Lock, SearchX } from 'lucide-react';
import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { Role } from '../api/session.ts';
import { useWords } from '../words/language.ts';
import { commonWords } from '../words/words.ts';

interface Heading {
  readonly title: string;
  readonly note?: ReactNode;
  readonly actions?: ReactNode;
  readonly children?: ReactNode;
}

interface PageHeading extends Omit<Heading, 'children'> {
  readonly above?: readonly (readonly [name: string, href: string])[];
  readonly marker?: ReactNode;
  readonly tags?: ReactNode;
}

export function PageHead({ title, note, actions, above, marker, tags }: PageHeading) {
  const words = useWords(commonWords);
  useDocumentTitle([title, ...(above ?? []).map(([name]) => name).reverse(), 'Motorlife'].join(' · '));
  return (
    <header className="page-head">
      <div>
        {above && (
          <nav className="breadcrumbs" aria-label={words.breadcrumbs}>
            {above.map(([name, href]) => (
              <Link key={href} href={href}>
                {name}
              </Link>
            ))}
          </nav>
        )}
        <div className="row">
          <h1 className="named">
            {marker}
            <span>{title}</span>
          </h1>
          {tags}
        </div>
        {note && <p>{note}</p>}
      </div>
      {actions && <div className="row">{actions}</div>}
    </header>
  );
}

export const Page = ({ children, ...heading }: PageHeading & { children: ReactNode }) => (
  <div className="page">
    <PageHead {...heading} />
    {children}
  </div>
);

export const Card = ({ title, note, actions, className = '', children }: Partial<Heading> & { className?: string }) => (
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
    {children}
  </section>
);

export const Empty = ({ icon: Icon, title, note, actions }: Heading & { icon: LucideIcon }) => (
  <div className="empty">
    <Icon />
    <b>{title}</b>
    {note && <p>{note}</p>}
    {actions && <div className="row">{actions}</div>}
  </div>
);

export const LinkButton = ({ icon: Icon, ...props }: ButtonProps & { href: string; icon?: LucideIcon }) => (
  <Button component={Link} variant="default" leftSection={Icon && <Icon />} {...props} />
);

function DeadEnd({ icon, title, note }: { icon: LucideIcon; title: string; note: string }) {
  const back = <LinkButton href="/">{useWords(commonWords).pages.overview}</LinkButton>;
  useDocumentTitle(`${title} · Motorlife`);
  return (
    <div className="page">
      <Empty icon={icon} title={title} note={note} actions={back} />
    </div>
  );
}

export function NotFound() {
  const words = useWords(commonWords);
  return <DeadEnd icon={SearchX} title={words.notFound} note={words.notFoundNote} />;
}

export function NotAllowed({ role }: { role: Role }) {
  const words = useWords(commonWords);
  return <DeadEnd icon={Lock} title={words.notAllowed} note={words.notAllowedNote(words.roles[role])} />;
}
