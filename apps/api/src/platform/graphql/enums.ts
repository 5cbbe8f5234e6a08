import { registerEnumType } from 'type-graphql';

/** An enum whose values are the settings' own words, and whose names are those in capitals. */
export function enumOf(name: string, description: string, words: Readonly<Record<string, string>>): object {
  const values = Object.fromEntries(Object.keys(words).map((word) => [word.toUpperCase(), word]));
  const valuesConfig = Object.fromEntries(
    Object.entries(words).map(([word, text]) => [word.toUpperCase(), { description: text }]),
  );
  registerEnumType(values, { name, description, valuesConfig });
  return values;
}
