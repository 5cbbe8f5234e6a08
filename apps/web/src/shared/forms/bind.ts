/** `{...field('shape')}` ties a field to one key of a draft. */
export const binding =
  <Draft>(draft: Draft, change: (change: Partial<Draft>) => void) =>
  <Key extends keyof Draft>(key: Key) => ({
    value: draft[key],
    onChange: (value: Draft[Key]) => change({ ...({} as Partial<Draft>), [key]: value }),
  });

export interface DraftProps<Draft> {
  readonly draft: Draft;
  readonly onChange: (change: Partial<Draft>) => void;
}
