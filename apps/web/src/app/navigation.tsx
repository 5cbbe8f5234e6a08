import { Burger } from '@mantine/core';
import { useDisclosure, useWindowEvent } from '@mantine/hooks';
import { useMutation } from '@tanstack/react-query';
import { Cog, LogOut } from 'lucide-react';
import type { KeyboardEvent, MouseEvent, ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import { useCatalog } from '../features/designs/catalog/catalog.ts';
import { Marker } from '../features/designs/catalog/marker.tsx';
import { graphql, UserError } from '../shared/api/graphql.ts';
import { mutate } from '../shared/api/request.ts';
import { leaveBrowser, useCaller, useHasRole } from '../shared/api/session.ts';
import { Logo, Preferences } from '../shared/parts/preferences.tsx';
import { commonWords } from '../shared/words/words.ts';
import { PAGES, type PageRoute } from './pages.ts';

const SignOut = graphql(
  `
    mutation SignOut {
      signOut {
        userErrors {
          ...UserError
        }
      }
    }
  `,
  [UserError],
);

/** With more designs than this, the sidebar has no shortcuts to them. */
const MAX_SHORTCUTS = 10;

function Item({ to, children }: { to: string; children: ReactNode }) {
  const [path] = useLocation();
  return (
    <Link href={to} className="nav-item" aria-current={path === to ? 'page' : undefined}>
      {children}
    </Link>
  );
}

function PageItem({ path, sidebar, role = 'VIEWER' }: PageRoute) {
  if (!useHasRole(role) || !sidebar) return null;
  const [name, Icon] = sidebar;
  return (
    <Item to={path}>
      <Icon /> {commonWords.pages[name]}
    </Item>
  );
}

export function Navigation() {
  const { name, role } = useCaller();
  const designs = useCatalog().data?.filter(({ isArchived }) => !isArchived) ?? [];
  const signOut = useMutation({ mutationFn: () => mutate(SignOut, {}), onSuccess: leaveBrowser });
  // On a phone the sidebar is a bar at the top, and its items are a menu.
  const [isOpen, menu] = useDisclosure();
  useWindowEvent('popstate', menu.close);
  function closeAfterLink({ target }: MouseEvent) {
    if ((target as Element).closest('a')) menu.close();
  }
  function closeOnEscape({ key }: KeyboardEvent) {
    if (key === 'Escape') menu.close();
  }
  return (
    <nav
      className="sidebar"
      aria-label={commonWords.navigation}
      data-open={isOpen || undefined}
      onClick={closeAfterLink}
      onKeyDown={closeOnEscape}
    >
      <a className="skip" href="#content">
        {commonWords.skip}
      </a>
      <Link href="/" className="brand" aria-label="Motorlife">
        <Logo /> <span>Motorlife</span>
      </Link>
      <Burger
        className="burger"
        size="sm"
        opened={isOpen}
        onClick={menu.toggle}
        aria-label={commonWords.menu}
        aria-expanded={isOpen}
      />
      {PAGES.map((page) => (
        <PageItem key={page.path} {...page} />
      ))}
      <div className="shortcuts">
        {designs.length <= MAX_SHORTCUTS &&
          designs.map(({ id, name }) => (
            <Item key={id} to={`/designs/${id}`}>
              <Marker designId={id} /> <span title={name}>{name}</span>
            </Item>
          ))}
      </div>
      <div className="sidebar-foot">
        <Preferences />
        <Item to="/settings">
          <Cog /> {commonWords.pages.settings}
        </Item>
        <button type="button" className="nav-item" onClick={() => signOut.mutate()}>
          <LogOut /> {commonWords.signOut}
        </button>
        {signOut.error && (
          <p role="alert" className="caller bad">
            {signOut.error.message}
          </p>
        )}
        <p className="caller">
          <b>{name}</b> {commonWords.roles[role]}
        </p>
      </div>
    </nav>
  );
}
