/** What a field adds to a query's cost. A plain field costs 1, and a mutation that names no cost `mutation`. */
export const COST = {
  computed: 100,
  lines: 1000,
  chart: 2000,
  replay: 2000,
  mutation: 2000,
  wholeFile: 20_000,
  wholeStorage: 60_000,
  password: 60_000,
} as const;
