/** Makes a function `field`, such that `{...field('shape')}` gives an input the value and `onChange` of that key. */
export const bindDraft =
  <Draft>(draft: Draft, change: (change: Partial<Draft>) => void) =>
  <Key extends keyof Draft>(key: Key) => ({
    value: draft[key],
    onChange: (value: Draft[Key]) => change({ ...({} as Partial<Draft>), [key]: value }),
  });

export interface DraftProps<Draft> {
  readonly draft: Draft;
  readonly onChange: (change: Partial<Draft>) => void;
}
