// Made-up records, files and settings.

/** The settings of an analysis that runs for longer than any test. */
export const ENDLESS = { monteCarlo: true, iterations: 10_000_000 };

export const failed = (...times) => times.map((time) => ({ time, status: 'FAILED' }));
export const failedAt = (temperature, ...times) => failed(...times).map((record) => ({ ...record, temperature }));
export const failedBy = (mode, ...times) => failed(...times).map((record) => ({ ...record, mode }));

export const csv = (header, ...rows) => [header, ...rows].map((row) => `${row}\n`).join('');

/** A file of `count` rows, which may be too many to pass as arguments. */
export const longCsv = (header, count, rowAt) =>
  csv(header) + Array.from({ length: count }, (_, index) => `${rowAt(index)}\n`).join('');

const LOG_HEADER = 'hours,winding_temp_c';

/** A log with these winding temperatures, 100 h apart. By default a motor fails at 180 °C. */
export const windingLog = (...degrees) => csv(LOG_HEADER, ...degrees.map((value, row) => `${100 * row},${value}`));

/** An hourly log that fails in its last row, at `life`. */
export const failingLog = (life) => longCsv(LOG_HEADER, life + 1, (hour) => `${hour},${hour < life ? 100 : 190}`);

/** An hourly log from hour `from` to `to`, whose winding passes 180 °C at `life`. Its readings differ with `life`. */
export function simulatedLog(life, from = 0, to = life) {
  const degreesAt = (hour) => (hour >= life ? 191.5 : 120 + ((hour * life + hour * hour) % 41) / 2);
  return longCsv(LOG_HEADER, to + 1 - from, (row) => `${from + row},${degreesAt(from + row).toFixed(1)}`);
}
