import { useEffect, useRef, useState } from 'react';
import type { Reason } from '../api/request.ts';
import { TextButton } from '../parts/buttons.tsx';
import { MessageNotice, Notice } from '../parts/notice.tsx';
import { commonWords } from '../words/words.ts';
import { fieldOf, goTo, showRefusal, unfold } from './field-error.tsx';

interface Props {
  readonly error: Reason | null | undefined;
  /** A sentence that stays here, wherever the error goes. */
  readonly note?: string;
  /** The error comes while the user types, so it must not take the focus. */
  readonly isLive?: boolean;
}

const labelOf = (control: Element): string =>
  control.ariaLabel ?? (control as HTMLInputElement).labels?.[0]?.textContent ?? '';

/** Hands an error to the field of its dialog or page that it is about. If there is none, it shows the error itself. */
export function FormError({ error, note, isLive = false }: Props) {
  const anchor = useRef<HTMLSpanElement>(null);
  const [field, setField] = useState<HTMLElement>();
  useEffect(() => {
    const control = error ? fieldOf(error, anchor.current!.closest('[role=dialog], main')!) : undefined;
    setField(control);
    // In a long dialog, the notice may come below the edge of the window.
    if (error && !control && !isLive) anchor.current!.nextElementSibling?.scrollIntoView({ block: 'nearest' });
    if (!error || !control) return;
    showRefusal(control, error.message);
    if (isLive) unfold(control);
    else goTo(control);
    return () => showRefusal(control, '');
  }, [error, isLive]);
  return (
    <>
      <span ref={anchor} hidden />
      {error && !field && <MessageNotice tone="bad" text={`${error.message} ${note ?? ''}`.trim()} />}
      {error && field && (note || isLive) && (
        <Notice tone="warn">
          {note} {commonWords.seeField} <TextButton onClick={() => goTo(field)}>{labelOf(field)}</TextButton>
        </Notice>
      )}
    </>
  );
}
