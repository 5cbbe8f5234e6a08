import { useDocumentTitle } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { dotted } from '../words/formats.ts';
import { commonWords } from '../words/words.ts';
import type { Heading } from './card.tsx';

export interface Breadcrumb {
  readonly name: string;
  readonly href: string;
}

interface Props extends Heading {
  readonly breadcrumbs?: readonly Breadcrumb[];
  /** It stands before the title, and `tags` after it. */
  readonly marker?: ReactNode;
  readonly tags?: ReactNode;
  readonly children: ReactNode;
}

export function Page({ title, note, actions, breadcrumbs, marker, tags, children }: Props) {
  const parents = breadcrumbs?.map(({ name }) => name).reverse() ?? [];
  useDocumentTitle(dotted(title, ...parents, 'Motorlife'));
  return (
    <div className="page">
      <header className="page-head">
        <div>
          {breadcrumbs && (
            <nav className="breadcrumbs" aria-label={commonWords.breadcrumbs}>
              {breadcrumbs.map(({ name, href }) => (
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
      {children}
    </div>
  );
}
