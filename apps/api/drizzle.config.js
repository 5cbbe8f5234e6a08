// `npm run migration -- --name WHAT` writes the next migration from the tables. Then list it in src/platform/database/migrate.ts.
export default {
  dialect: 'postgresql',
  casing: 'snake_case',
  schema: ['./apps/api/src/schema/!(*.test).ts', './apps/api/src/platform/*/*-table.ts'],
  out: './apps/api/migrations',
};
