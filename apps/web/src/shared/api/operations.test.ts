import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { buildSchema, parse, validate } from 'graphql';

const SOURCE = join('apps', 'web', 'src');

test("every operation of the client's is valid against the schema", () => {
  const documents = readdirSync(SOURCE, { recursive: true })
    .filter((name) => /(?<!\.test|\.d)\.tsx?$/.test(name))
    .flatMap((name) => [...readFileSync(join(SOURCE, name), 'utf8').matchAll(/graphql\(\s*`([^`]+)`/g)])
    .map(([, text]) => text);
  expect(documents.length).toBeGreaterThan(50);
  const schema = buildSchema(readFileSync(join('apps', 'api', 'schema.graphql'), 'utf8'));
  expect(validate(schema, parse(documents.join('\n'))).map(({ message }) => message)).toEqual([]);
});
