// A choice is in lower case in a config file or a result, and in upper case in GraphQL.
export const upper = <Word extends string>(word: Word) => word.toUpperCase() as Uppercase<Word>;
export const lower = <Word extends string>(word: Word) => word.toLowerCase() as Lowercase<Word>;
