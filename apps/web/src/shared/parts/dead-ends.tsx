import { useDocumentTitle } from '@mantine/hooks';
import { Lock, SearchX } from 'lucide-react';
import type { LucideIcon } from 'lucide-react';
import type { Role } from '../api/session.ts';
import { useWords } from '../words/language.ts';
import { commonWords } from '../words/words.ts';
import { LinkButton } from './buttons.tsx';
import { Empty } from './card.tsx';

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
