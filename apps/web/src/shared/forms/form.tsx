import { useQueryClient } from '@tanstack/react-query';
import type { Mutation } from '@tanstack/react-query';
import { useRef } from 'react';
import type { ComponentProps } from 'react';
import { readNumber } from './numbers.ts';

/** What a form's fields hold, by their names. */
export class Typed {
  readonly data: FormData;

  constructor(form: HTMLFormElement) {
    this.data = new FormData(form);
  }

  /** As it was typed, which a password must stay. */
  exact(name: string): string {
    const value = this.data.get(name);
    return typeof value === 'string' ? value : '';
  }

  text = (name: string): string => this.exact(name).trim();
  optional = (name: string): string | null => this.text(name) || null;
  number = (name: string): number | null => readNumber(this.exact(name));
}

/**
 * The browser checks the fields first. A wrong one inside a closed fold is unfolded, or nothing would say why. A form is
 * not sent again while what it started is under way, since its button is disabled only by a later render.
 */
export function Form({ onSend, ...props }: ComponentProps<'form'> & { onSend: (typed: Typed) => void }) {
  const mutations = useQueryClient().getMutationCache();
  const started = useRef<readonly Mutation[]>([]);
  function send(form: HTMLFormElement) {
    if (started.current.some(({ state }) => state.status === 'pending')) return;
    const earlier = new Set(mutations.getAll());
    onSend(new Typed(form));
    started.current = mutations.getAll().filter((mutation) => !earlier.has(mutation));
  }
  return (
    <form
      className="stack"
      onSubmit={(event) => {
        event.preventDefault();
        // React hands the events of a dialog on to a form that it was opened from.
        event.stopPropagation();
        send(event.currentTarget);
      }}
      onClickCapture={(event) => {
        // A quick server may have answered between the two clicks of a double click.
        const isSubmit = (event.target as Element).closest('button[type=submit]') !== null;
        if (isSubmit && event.detail > 1) event.preventDefault();
      }}
      onInvalidCapture={({ target }) => (target as Element).closest('details')?.setAttribute('open', '')}
      {...props}
    />
  );
}
