// Writes the GraphQL schema of the built server to the file that is committed, and that a test compares it with.
import { writeFileSync } from 'node:fs';

const { schemaText } = await import(new URL('../../dist/server.js', import.meta.url).href);

writeFileSync(new URL('../../apps/api/schema.graphql', import.meta.url), schemaText());
