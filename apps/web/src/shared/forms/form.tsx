import { useQueryClient, type Mutation } from '@tanstack/react-query';
import { useRef, type ComponentProps } from 'react';
import { checkFields } from './field-error.tsx';
import { readNumber } from './numbers.ts';

/** The values of a form's fields, by the fields' names. */
export class FormValues {
  readonly data: FormData;

  constructor(form: HTMLFormElement) {
    this.data = new FormData(form);
  }

  /** The text with its outer spaces, as a password needs it. */
  exact(name: string): string {
    const value = this.data.get(name);
    return typeof value === 'string' ? value : '';
  }

  text = (name: string): string => this.exact(name).trim();
  optional = (name: string): string | null => this.text(name) || null;
  number = (name: string): number | null => readNumber(this.exact(name));
}

/**
 * A form that is sent only if its fields are valid, and never twice at once. Its button is disabled only by a later
 * render, so the form itself checks whether the mutations that it started are still under way.
 */
export function Form({ onSend, ...props }: ComponentProps<'form'> & { onSend: (values: FormValues) => void }) {
  const mutations = useQueryClient().getMutationCache();
  const started = useRef<readonly Mutation[]>([]);
  function send(form: HTMLFormElement) {
    if (started.current.some(({ state }) => state.status === 'pending')) return;
    if (!checkFields(form)) return;
    const earlier = new Set(mutations.getAll());
    onSend(new FormValues(form));
    started.current = mutations.getAll().filter((mutation) => !earlier.has(mutation));
  }
  return (
    <form
      className="stack"
      noValidate
      onSubmit={(event) => {
        event.preventDefault();
        send(event.currentTarget);
      }}
      {...props}
    />
  );
}
