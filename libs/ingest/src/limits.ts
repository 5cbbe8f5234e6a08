/** What a file may hold. Each is checked before the memory that it would need is taken. */
export const LIMITS = {
  lineBytes: 1024 * 1024,
  columns: 4096,
  lifeRecords: 10_000_000,
  workbookBytes: 500 * 1024 * 1024,
} as const;
