// A field shows its own error: what the browser finds when its form is checked, or a refusal that `FormError` hands it.
import { fieldNameOf } from '@motorlife/domain';
import { useEffect, useRef, useState, type FormEvent } from 'react';
import type { Reason } from '../api/request.ts';
import { commonWords } from '../words/words.ts';

const REFUSAL_EVENT = 'refusal';

export interface Checked {
  readonly name?: string;
  /** The arguments or settings, beside `name`, whose refusals stand by this field. Spaces part them. */
  readonly answersFor?: string;
  /** What is wrong with the value. The form is not sent while there is anything. */
  readonly problem?: string | false;
}

type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement | HTMLFieldSetElement;

const KINDS: Partial<Record<string, keyof typeof commonWords.missing>> = {
  'select-one': 'choice',
  checkbox: 'tick',
  file: 'file',
};

/** The browser's own sentence is in the browser's language, which need not be the page's. */
function problemOf(control: Control): string {
  const { validity, validationMessage, type } = control;
  if (validity.valid) return '';
  if (validity.customError) return validationMessage;
  if (validity.valueMissing) return commonWords.missing[KINDS[type] ?? 'text'];
  return validity.rangeUnderflow ? commonWords.notBefore(control.getAttribute('min')!) : commonWords.notDate;
}

/** The props that make a Mantine input show its errors. A refusal stays until the value changes. */
export function useFieldError<Element extends Control>({ name, answersFor, problem }: Checked) {
  const ref = useRef<Element>(null);
  const [refusal, setRefusal] = useState('');
  const [shownProblem, setShownProblem] = useState('');
  // eslint-disable-next-line react-hooks/exhaustive-deps -- Any render may have changed what the control demands.
  useEffect(() => {
    const control = ref.current!;
    control.setCustomValidity(problem || '');
    // Half a number is no mistake while it is being typed.
    if (shownProblem || (problem && control !== document.activeElement)) setShownProblem(problemOf(control));
  });
  useEffect(() => {
    const control = ref.current!;
    const show = (event: Event) => setRefusal((event as CustomEvent<string>).detail);
    control.addEventListener(REFUSAL_EVENT, show);
    return () => control.removeEventListener(REFUSAL_EVENT, show);
  }, []);
  return {
    ref,
    name,
    'data-answers-for': `${name ?? ''} ${answersFor ?? ''}`.trim().split(' ').map(fieldNameOf).join(' '),
    error: shownProblem || (refusal && <span role="alert">{refusal}</span>),
    onInvalid(event: FormEvent) {
      event.preventDefault();
      setShownProblem(problemOf(ref.current!));
    },
    onChangeCapture() {
      setRefusal('');
      setShownProblem('');
    },
    onBlurCapture: () => problem && setShownProblem(problem),
  };
}

/** The field that a refusal is about: that of its argument, or of what holds the argument, or of a setting that it names. */
export function fieldOf({ field, settings = [] }: Reason, within: Element): Control | undefined {
  const controls = [...within.querySelectorAll<Control>('[data-answers-for]:enabled')];
  const names = [...(field?.split('.').reverse() ?? []), ...settings].map(fieldNameOf);
  return names.flatMap((name) => controls.filter(({ dataset }) => dataset.answersFor!.split(' ').includes(name)))[0];
}

/** An empty message takes the refusal away. */
export function showRefusal(control: Control, message: string): void {
  control.dispatchEvent(new CustomEvent(REFUSAL_EVENT, { detail: message }));
}

export const unfold = (control: Element): void => control.closest('details')?.setAttribute('open', '');

export function goTo(control: HTMLElement): void {
  unfold(control);
  control.focus({ preventScroll: true });
  control.scrollIntoView({ block: 'center' });
}

/** Has each invalid field of a form say what is wrong, and goes to the first. Returns whether there is none. */
export function checkFields(form: HTMLFormElement): boolean {
  if (form.checkValidity()) return true;
  const invalid = [...form.querySelectorAll<HTMLElement>(':invalid:not(fieldset)')];
  invalid.forEach(unfold);
  goTo(invalid[0]!);
  return false;
}
