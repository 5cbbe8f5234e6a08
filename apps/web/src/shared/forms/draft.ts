/** Makes a function `field`, such that `{...field('shape')}` gives an input the name, value and `onChange` of that key. */
export const bindDraft =
  <Draft>(draft: Draft, change: (change: Partial<Draft>) => void) =>
  <Key extends keyof Draft>(key: Key) => ({
    name: String(key),
    value: draft[key],
    onChange: (value: Draft[Key]) => change({ ...({} as Partial<Draft>), [key]: value }),
  });

export interface DraftProps<Draft> {
  readonly draft: Draft;
  readonly onChange: (change: Partial<Draft>) => void;
}

/** The members of `after` that differ from `before`. An edit sends only these, so as not to undo a colleague's edit. */
export function changedFrom<Values extends object>(before: NoInfer<Values>, after: Values): Partial<Values> {
  const differs = (key: keyof Values) => JSON.stringify(before[key]) !== JSON.stringify(after[key]);
  return Object.fromEntries(Object.entries(after).filter(([key]) => differs(key as keyof Values))) as Partial<Values>;
}
