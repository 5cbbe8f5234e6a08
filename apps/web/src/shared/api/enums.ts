import * as z from 'zod/mini';

export const upper = <Word extends string>(word: Word) => word.toUpperCase() as Uppercase<Word>;

export const lower = <Word extends string>(word: Word) => word.toLowerCase() as Lowercase<Word>;
