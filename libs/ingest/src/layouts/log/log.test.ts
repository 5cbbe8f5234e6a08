import { describe, expect, test } from '@jest/globals';
import iconv from 'iconv-lite';
import { readSamples, refusalOf } from '../../testing/read.ts';

const used = async (header, roles, settings = {}) => {
  const row = (time) => [time, ...header.split(',').map((name) => (/[[(]K|CH3/.test(name) ? 300.5 : 120.5))].join();
  const { plan } = await readSamples(`time [s],${header}\n${row(0)}\n${row(1)}\n`, { roles, ...settings });
  return plan.columns
    .slice(1)
    .map(({ header: name, unit }) => `${name}:${unit}`)
    .join();
};

describe('channels', () => {
  test.each([
    [
      'temperature',
      'T_Motor [°C],Stator 1 (K),coil_temp_f,stator_coolant_c,Winding R [Ω],winding_limit_c',
      'Stator 1 (K):K,coil_temp_f:°F',
    ],
    ['temperature', 'Room / °C,Bearing temp,CH1 (degC),Öl oil [°C]', 'CH1 (degC):°C'],
    ['temperature', 'Winding (U),Winding (V),Winding (W)', 'Winding (U):°C,Winding (V):°C,Winding (W):°C'],
    ['temperature', '권선온도(℃)(V),Winding [V]', '권선온도(℃)(V):°C'],
    ['temperature', 'T_R,T_S,Temp/V,Brake temp', 'T_R:°C,T_S:°C,Temp/V:°C'],
    [
      'temperature',
      'Oil-cooled winding [K],Winding inlet side [K],winding_f_1',
      'Oil-cooled winding [K]:K,Winding inlet side [K]:K,winding_f_1:°F',
    ],
    ['vibration', 'Vibration [g RMS],Vibration [g peak],Vibration (mm/sec),Grease [g]', 'Vibration [g RMS]:g'],
    [
      'current_imbalance',
      'unbalance [%],Current (U),Current (V),Current (W)',
      'Current (U):A,Current (V):A,Current (W):A',
    ],
    ['temperature', 'temp_e,temp_f', 'temp_e:°C,temp_f:°C'],
    ['temperature', '냉각수온도(℃),고정자 온도（℃）', '고정자 온도（℃）:°C'],
    ['vibration', 'acc_rms [m/s²],acc_peak [m/s²],vib velocity [mm/s],Weight (g)', 'acc_rms [m/s²]:m/s²'],
    ['current_imbalance', 'I_DC [A],current_a,current_b,current_c', 'current_a:A,current_b:A,current_c:A'],
    [
      'current_imbalance',
      'I1 [A],I2 [A],I3 [A],Irms1 [mA],Irms2 [mA],Irms3 [mA]',
      'Irms1 [mA]:mA,Irms2 [mA]:mA,Irms3 [mA]:mA',
    ],
    ['current_imbalance', 'voltage unbalance [%],current unbalance [%]', 'current unbalance [%]:%'],
    ['efficiency', 'Eff_Inverter [%],Eff_Motor [%],rated efficiency [%]', 'Eff_Motor [%]:%'],
  ])('%s among %s', async (role, header, expected) => {
    expect(await used(header, [role])).toBe(expected);
  });

  test('--column and --unit overrule the names', async () => {
    const settings = { column: ['temperature=ch2', 'temperature=ch3'], unit: ['ch3=K'] };
    expect(await used('winding [°C],CH2 (°F),CH3', ['temperature'], settings)).toBe('CH2 (°F):°F,CH3:K');
  });

  test.each([
    ['coolant [°C]', 'temperature', 'missing_channel'],
    ['Motor current [A],Fan current [A],Pump current [A]', 'current_imbalance', 'missing_channel'],
    ['vib_mm_s', 'vibration', 'missing_channel'],
    ['A_Iu [A],A_Iv [A],A_Iw [A],B_Iu [A],B_Iv [A],B_Iw [A]', 'current_imbalance', 'ambiguous_column'],
    ['eff1 [%],eff2 [%]', 'efficiency', 'ambiguous_column'],
  ])('%s are refused for %s', async (header, role, code) => {
    expect((await refusalOf(used(header, [role]))).code).toBe(code);
  });

  test('a K that is a thermocouple type is not read as kelvin', async () => {
    expect((await refusalOf(readSamples('time_s,winding_tc_k\n0,140\n1,185\n'))).code).toBe('doubtful_unit');
  });

  test('a log whose channels have unknown names is not taken for a life table', async () => {
    const content = `time [s],CH1\n${[0, 1, 2, 3, 4, 5].map((time) => `${time},12.5\n`).join('')}`;
    expect((await refusalOf(readSamples(content))).code).toBe('missing_channel');
  });

  test.each([
    ['efficiency', 'efficiency', [0, 94, 95], 0.95],
    ['efficiency', 'efficiency', [0.94, 3, 0.95], 0.95],
    ['current_imbalance', 'imbalance', [...Array(2000).fill(0.4), 17], 0.17],
    ['current_imbalance', 'imbalance', [0.01, 0.02, 0.17], 0.17],
  ])('percent or fraction is told from the whole column of %s', async (role, header, values, last) => {
    const { samples } = await readSamples(
      `time_s,${header}\n${values.map((value, time) => `${time},${value}\n`).join('')}`,
      { roles: [role] },
    );
    expect(samples.at(-1)[1]).toBe(last);
  });
});

describe('time', () => {
  test.each([
    ['timestamp', '2025-03-01T23:30:00+09:00', '2025-03-01T15:00:30.5Z', 1830.5],
    ['timestamp', '28/02/2025 23:30', '01/03/2025 00:00', 1800],
    ['timestamp', '2/28/2025 11:30:00 PM', '3/1/2025 12:00:00 AM', 1800],
    ['Datum', '01.03.2025 23:30:00', '02.03.2025 00:00:00', 1800],
    ['Time', '28-Feb-2025 23:30:00', '"Mar 1, 2025 00:00:00"', 1800],
    ['일시', '2025. 3. 1. 오전 11:30:00', '2025년 3월 1일 오후 12:00:00', 1800],
    ['Time', '3/04/2023 13:54:19:304', '3/04/2023 13:54:29:288', 9.984],
    ['Date Time', '45717.5', '45717.75', 21600],
    ['time', '1740816000', '1740816060', 60],
    ['timestamp', '1740816000000', '1740816000500', 0.5],
    ['timestamp', '20250301235959', '20250302000001', 2],
    ['Date,Time', '2025-03-01,23:59:00', '2025-03-02,00:01:00', 120],
    ['elapsed', '23:59:00', '124:00:00', 360_060],
    ['Elapsed (mm:ss)', '10:00', '20:30', 630],
    ['Test date,Test time', '2025-03-01,11:00', '2025-03-02,11:00', 86_400],
    ['Cycle time [s],Dwell [s],timestamp', '60,5,2025-03-01 00:00', '60,5,2025-03-01 01:00', 3600],
    ['Zeit', '26. Okt 2025 02:30 MESZ', '26. Okt 2025 02:30 MEZ', 3600],
    ['Time (days)', '1', '1.5', 43_200],
    ['timestamp,run hours', '2025-03-01 00:00,7', '2025-03-09 00:00,8', 3600],
  ])('%s from %s to %s', async (header, first, second, seconds) => {
    const { samples, error } = await readSamples(`${header},winding [°C]\n${first},100\n${second},101\n`);
    expect(error).toBeNull();
    expect(samples[1][0] - samples[0][0]).toBeCloseTo(seconds, 3);
  });

  test('day or month first is told by a date far down the file', async () => {
    const content = `timestamp,winding [°C]\n${'01/02/2025 08:00,100\n'.repeat(2000)}01/13/2025 08:00,100\n`;
    const { samples } = await readSamples(content);
    expect(samples.at(-1)[0] - samples[0][0]).toBe(11 * 86_400);
  });

  test.each([
    ['timestamp,winding\n01/02/2025 08:00,1\n02/02/2025 08:00,1\n', 'ambiguous_dates'],
    ['time,winding\n0,1\n10,1\n', 'no_time_unit'],
    ['cycles,winding\n0,1\n10,1\n', 'log_not_in_time'],
  ])('%j is refused', async (content, code) => {
    expect((await refusalOf(readSamples(content))).code).toBe(code);
  });
});

describe('rows', () => {
  const HEADER = 'time [s],winding [°C],speed\n';

  test('tell a fault from an empty cell', async () => {
    const cells = ['', 'BURNOUT', '+OVER', '#DIV/0!', '-9.9E+37', '99999', '"212 °F"', '１２'];
    const { samples } = await readSamples(HEADER + cells.map((cell, time) => `${time},${cell},0\n`).join(''));
    expect(samples.map(([, value]) => value)).toEqual([NaN, Infinity, Infinity, Infinity, Infinity, Infinity, 100, 12]);
  });

  test('that are no samples are passed over, and the lines stay right', async () => {
    const content = `Bench,3\n${HEADER}0,1,0\n\n# paused\nBench,3\n${HEADER}1,2,0\nlogger restarted\n2,3,0\nAverage,2,0\n3,1`;
    expect(await readSamples(content)).toMatchObject({ lines: [3, 8, 10], cut: 1, skipped: 2, error: null });
  });

  test.each([
    ['2,about 190,0', 'not_a_number'],
    ['x,190,0', 'not_a_number'],
    ['2,190,5,0', 'too_many_cells'],
    ['time [s],speed,winding [°C]', 'header_changed'],
  ])('such as %j are refused with their line', async (row, code) => {
    expect((await readSamples(`${HEADER}0,1,0\n1,2,0\n${row}\n3,1,0\n`)).error).toEqual({ code, line: 4 });
  });
});

describe('the layout of', () => {
  test('a recorder with labelled rows and no header', async () => {
    const content =
      'REC\nInterval\t1\tmin\nCh\t01\t01\t02\nTag\t\t\tCoolant\nUnit\t°C\t°C\t°C\nKind\tMin\tMax\tMax\nData\n2025/01/01 00:00:00\t1\t2\t3\n2025/01/01 00:01:00\t4\t5\t6\n';
    const { plan, samples } = await readSamples(iconv.encode(content, 'windows-1252'));
    expect(plan.channels.map(({ name }) => name)).toEqual(['01 Min', '01 Max']);
    expect(samples[1].slice(1)).toEqual([4, 5]);
  });

  test('a header block that gives the time step and the units', async () => {
    const content =
      'Time\t09:00:00,5\nY_Unit_Label\tN\tg\t\nX0\t2,0E+0\t2,0E+0\t\nDelta_X\t0,500\t0,500\t\nX_Value\tForce\tResponse\tComment\n\t0,5\t1,25\n\t0,5\t1,5\n';
    const { plan, samples } = await readSamples(content, { roles: ['vibration'] });
    expect(plan.scan.axis).toEqual({ origin: 2, step: 0.5 });
    expect(samples.map(([, value]) => value)).toEqual([1.25, 1.5]);
  });
});

describe('nothing is passed over in silence', () => {
  const rows = (row) => Array.from({ length: 30 }, (_, index) => `${row(index)}\n`).join('');

  test.each([
    ['a steady reading and a state', `motor,time [h],winding [C],state\n${rows((i) => `M1,${i + 1},120,OK`)}`],
    ['a status that is always 1', `time [h],winding [C],status\n${rows((i) => `${i + 1},120,1`)}`],
    ['a life test in its time header', `수명시험시간(h),권선온도(℃)\n${rows((i) => `${i},120`)}`],
    ['an id for each row', `id,time [h],winding [C]\n${rows((i) => `r${i},${i},120`)}`],
  ])('a log with %s is no life table', async (_, content) => {
    const { samples, motors } = await readSamples(content);
    expect([samples.length, new Set(motors).size]).toEqual([30, 1]);
  });

  test.each([
    [
      'Time [h],Temperature [°C],,\n,Coolant,Winding U,Winding V',
      ['Temperature [°C] Winding U', 'Temperature [°C] Winding V'],
    ],
    ['Time [h],Winding [°C],,Speed\n,U,V,', ['Winding [°C] U', 'Winding [°C] V']],
    [',Bearing,Winding,\ntime [h],Temp [C],Temp [C],rpm', ['Winding Temp [C]']],
  ])('a header of two rows, %j', async (header, names) => {
    const { plan } = await readSamples(`${header}\n${rows((i) => `${i},100,101,102`)}`);
    expect(plan.channels.map(({ name }) => name)).toEqual(names);
  });

  test('motors that take turns under an unknown header are not merged', async () => {
    const content = `Station,time [h],winding [C]\n${rows((i) => `${'AB'[i % 2]},${i >> 1},100`)}`;
    expect((await refusalOf(readSamples(content))).code).toBe('possible_motor');
    expect((await readSamples(content.replace('Station', 'Motor Nr').replaceAll('A,', '1A,'))).motors[0]).toBe('1A');
  });

  test('a slip in --unit is refused', async () => {
    expect((await refusalOf(readSamples('time_s,winding\n0,1\n', { unit: 'windng=F' }))).code).toBe('column_not_found');
  });
});
