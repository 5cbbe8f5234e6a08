// The benchmark's question in DuckDB: the first time at which any of the four criteria holds, and the last time.
import { DuckDBInstance } from '@duckdb/node-api';

const connection = await (await DuckDBInstance.create()).connect();
const answer = await connection.runAndReadAll(
  `SELECT min(time) FILTER (hottest > 180 OR abs(vibration) > 4 OR (mean >= 1 AND (
            greatest(abs(u - mean), abs(v - mean), abs(w - mean)) / mean > 0.15
            OR (efficiency > 0 AND (95 - efficiency) / 95 > 0.1)))),
          max(time)
   FROM (SELECT "time [s]" AS time, greatest("winding_1 [C]", "winding_2 [C]") AS hottest, "vibration [g]" AS vibration,
                "I_U [A]" AS u, "I_V [A]" AS v, "I_W [A]" AS w, (u + v + w) / 3 AS mean, "efficiency [%]" AS efficiency
         FROM read_csv('${process.argv[2].replaceAll("'", "''")}'))`,
);
console.log(answer.getRows()[0].join(' '));
