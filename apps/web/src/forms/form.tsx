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

/** The browser checks the fields first. A wrong one inside a closed fold is unfolded, or nothing would say why. */
export const Form = ({ onSend, ...props }: ComponentProps<'form'> & { onSend: (typed: Typed) => void }) => (
  <form
    className="stack"
    onSubmit={(event) => {
      event.preventDefault();
      // React hands the events of a dialog on to a form that it was opened from.
      event.stopPropagation();
      onSend(new Typed(event.currentTarget));
    }}
    onInvalidCapture={({ target }) => (target as Element).closest('details')?.setAttribute('open', '')}
    {...props}
  />
);
