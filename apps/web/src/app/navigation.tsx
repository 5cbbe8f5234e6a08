import { useMutation } from '@tanstack/react-query';
import {
  Calculator,
  Cog,
  GitCompareArrows,
  Layers,
  LayoutDashboard,
  LogOut,
  Play,
  ScrollText,
  Upload,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import { useCatalog } from '../features/designs/catalog/catalog.ts';
import { Marker } from '../features/designs/catalog/marker.tsx';
import { graphql } from '../shared/api/graphql.ts';
import { mutate } from '../shared/api/request.ts';
import { resetSession, useCaller, useHasRole } from '../shared/api/session.ts';
import { Logo, Preferences } from '../shared/parts/preferences.tsx';
import { useWords } from '../shared/words/language.ts';
import { commonWords } from '../shared/words/words.ts';

const SignOut = graphql(`
  mutation SignOut {
    signOut {
      userErrors {
        message
      }
    }
  }
`);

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

export function Navigation() {
  const words = useWords(commonWords);
  const { pages } = words;
  const { name, role } = useCaller();
  const mayWrite = useHasRole('ENGINEER');
  const designs = useCatalog().data?.filter(({ isArchived }) => !isArchived) ?? [];
  const signOut = useMutation({ mutationFn: () => mutate(SignOut, {}), onSettled: resetSession });
  return (
    <nav className="sidebar" aria-label={words.navigation}>
      <a className="skip" href="#content">
        {words.skip}
      </a>
      <Link href="/" className="brand" aria-label="Motorlife">
        <Logo /> <span>Motorlife</span>
      </Link>
      <Item to="/">
        <LayoutDashboard /> {pages.overview}
      </Item>
      {mayWrite && (
        <Item to="/import">
          <Upload /> {pages.import}
        </Item>
      )}
      {mayWrite && (
        <Item to="/analysis">
          <Play /> {pages.analysis}
        </Item>
      )}
      <Item to="/compare">
        <GitCompareArrows /> {pages.compare}
      </Item>
      <Item to="/planner">
        <Calculator /> {pages.planner}
      </Item>
      <Item to="/audit">
        <ScrollText /> {pages.audit}
      </Item>
      <Item to="/designs">
        <Layers /> {pages.designs}
      </Item>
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
          <Cog /> {pages.settings}
        </Item>
        <button type="button" className="nav-item" onClick={() => signOut.mutate()}>
          <LogOut /> {words.signOut}
        </button>
        {signOut.error && (
          <p role="alert" className="caller bad">
            {signOut.error.message}
          </p>
        )}
        <p className="caller">
          <b>{name}</b> {words.roles[role]}
        </p>
      </div>
    </nav>
  );
}
