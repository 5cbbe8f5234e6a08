// `npm run migration -- --name WHAT` writes the next migration from the tables. Then list it in src/database/migrate.ts.
export default {
  dialect: 'postgresql',
  casing: 'snake_case',
  schema: './apps/api/src/*/tables.ts',
  out: './apps/api/migrations',
};
