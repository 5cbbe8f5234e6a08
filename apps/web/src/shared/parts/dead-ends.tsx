import { useDocumentTitle } from '@mantine/hooks';
import { Lock, SearchX, type LucideIcon } from 'lucide-react';
import type { Role } from '../api/session.ts';
import { commonWords } from '../words/words.ts';
import { LinkButton } from './buttons.tsx';
import { Empty } from './card.tsx';

function DeadEnd({ icon, title, note }: { icon: LucideIcon; title: string; note: string }) {
  const back = <LinkButton href="/">{commonWords.pages.overview}</LinkButton>;
  useDocumentTitle(`${title} · Motorlife`);
  return (
    <div className="page">
      <Empty icon={icon} title={title} note={note} actions={back} />
    </div>
  );
}

export function NotFound() {
  return <DeadEnd icon={SearchX} title={commonWords.notFound} note={commonWords.notFoundNote} />;
}

export function NotAllowed({ role }: { role: Role }) {
  return (
    <DeadEnd icon={Lock} title={commonWords.notAllowed} note={commonWords.notAllowedNote(commonWords.roles[role])} />
  );
}
