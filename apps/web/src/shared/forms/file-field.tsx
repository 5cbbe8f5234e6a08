import { useState } from 'react';
import { commonWords } from '../words/words.ts';
import { TextField, type TextProps } from './fields.tsx';

/** A file input's own words are in the browser's language, so they are moved out of sight, and ours lie over it. */
const OWN_WORDS = {
  input: { paddingInlineStart: 0, textIndent: -9999, cursor: 'pointer' },
  section: { justifyContent: 'start', paddingInline: 12, overflow: 'hidden', whiteSpace: 'nowrap', color: 'inherit' },
} as const;

/** One file, under the name `file`. */
export function FileField(props: Pick<TextProps, 'answersFor' | 'description'>) {
  const [path, setPath] = useState('');
  return (
    <TextField
      type="file"
      name="file"
      label={commonWords.file}
      leftSection={path.split('\\').at(-1) || commonWords.chooseFile}
      leftSectionWidth="100%"
      leftSectionPointerEvents="none"
      styles={OWN_WORDS}
      onChange={setPath}
      required
      {...props}
    />
  );
}
