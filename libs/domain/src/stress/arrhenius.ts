import type { StressRelation } from './relation.ts';

/** In eV/K. */
const BOLTZMANN = 8.617333262e-5;

export const arrhenius = {
  covariate: (celsius) => 1 / (BOLTZMANN * (celsius + 273.15)),
  coefficient: {
    key: 'activation_energy_ev',
    quantity: 'activation_energy',
    unit: 'eV',
    label: { en: 'activation energy', ko: '활성화 에너지' },
  },
  label: { en: 'Arrhenius', ko: '아레니우스' },
  axis: { en: 'Temperature (°C, spaced as 1/T)', ko: '온도 (°C, 1/T 눈금)' },
  note: {
    en: 'Tests at several temperatures, carried to the one in service.',
    ko: '여러 온도의 시험을 사용 온도로 환산합니다.',
  },
  method: {
    en: 'Temperature acts on the scale alone: ln η = a + Ea/(k·T), with T in kelvin, k the Boltzmann constant and one β for all temperatures.',
    ko: '온도는 척도 모수에만 영향을 준다고 가정합니다. ln η = a + Ea/(k·T)에서 T는 절대 온도, k는 볼츠만 상수이며 β는 모든 온도에서 같습니다.',
  },
} as const satisfies StressRelation;
