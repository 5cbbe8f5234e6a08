const en = {
  temperature: 'Winding temperature',
  vibration: 'Vibration',
  current_imbalance: 'Current imbalance',
  efficiency_drop: 'Efficiency drop',
};

const ko: typeof en = {
  temperature: '권선 온도',
  vibration: '진동',
  current_imbalance: '전류 불평형',
  efficiency_drop: '효율 저하',
};

/** The failure conditions as screens name them. They are also the modes of failures found in logs. */
export const conditionLabels = { en, ko };
