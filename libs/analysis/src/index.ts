export * from './record.ts';
export * from './settings/index.ts';
