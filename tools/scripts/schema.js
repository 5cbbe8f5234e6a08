// Writes the GraphQL schema of the built server to the file that is committed, and that a test compares it with.
import { writeFileSync } from 'node:fs';
import { schemaText } from '../../dist/server.js';

writeFileSync(new URL('../../apps/api/schema.graphql', import.meta.url), schemaText());
