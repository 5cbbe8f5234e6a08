// The benchmark's question in Polars: the first time at which any of the four criteria holds, and the last time.
import pl from 'nodejs-polars';

const [time, efficiency] = [pl.col('time [s]'), pl.col('efficiency [%]')];
const phases = ['I_U [A]', 'I_V [A]', 'I_W [A]'].map((name) => pl.col(name));
const mean = phases[0].add(phases[1]).add(phases[2]).div(3);
const any = (tests) => tests.reduce((first, second) => first.or(second));
const underLoad = any([
  ...phases.map((phase) => phase.sub(mean).abs().div(mean).gt(0.15)),
  efficiency.gt(0).and(efficiency.lt(95 * 0.9)),
]);
const failed = any([
  pl.col('winding_1 [C]').gt(180),
  pl.col('winding_2 [C]').gt(180),
  pl.col('vibration [g]').abs().gt(4),
  mean.gtEq(1).and(underLoad),
]);
const answer = await pl
  .scanCSV(process.argv[2])
  .select(time.filter(failed).min().alias('failed'), time.max())
  .collect();
console.log(answer.row(0).join(' '));
