import { expect, test } from '@jest/globals';
import { buildSchema, graphqlSync } from 'graphql';
import { commonWords } from '../words/words.ts';
import { parseAnswer } from './request.ts';

const schema = buildSchema('input Row { count: Int } type Query { sum(rows: [Row!], age: Float): Int }');
const source = 'query($rows: [Row!], $age: Float) { sum(rows: $rows, age: $age) }';

function refusalOf(message, code) {
  try {
    parseAnswer(JSON.stringify({ errors: [{ message, extensions: { code } }] }));
  } catch (error) {
    return { message: error.message, field: error.field };
  }
}

test.each([
  [{ rows: [{ count: 1 }, { count: 2.5 }] }, 'rows.1.count'],
  [{ age: Infinity }, 'age'],
])('a value that GraphQL cannot coerce, in %j, is refused in words and by its field', (variableValues, field) => {
  const [{ message }] = graphqlSync({ schema, source, variableValues }).errors;
  expect(refusalOf(message, 'BAD_USER_INPUT')).toEqual({ message: commonWords.badValue, field });
});

test("no other error of GraphQL's own is shown, while the server's sentences are", () => {
  for (const code of ['GRAPHQL_VALIDATION_FAILED', 'INTERNAL_SERVER_ERROR', undefined])
    expect(refusalOf('Cannot query field "x".', code).message).toBe(commonWords.notUnderstood);
  expect(refusalOf('It is archived.', 'archived').message).toBe('It is archived.');
});
