/** The length of each unit of operating time, by its symbol. Other units of age, such as cycles, do not convert. */
export const SECONDS_IN = { ns: 1e-9, μs: 1e-6, ms: 1e-3, s: 1, min: 60, h: 3600, days: 86_400 } as const;

/** An hour in `unit`. Undefined if that is no unit of operating time. */
export const hourIn = (unit: string): number | undefined =>
  Object.hasOwn(SECONDS_IN, unit) ? SECONDS_IN.h / SECONDS_IN[unit as keyof typeof SECONDS_IN] : undefined;
