const en = {
  model: (relation: string, distribution: string) => `${relation}-${distribution} model`,
  title: 'Life against temperature',
  answer: (temperature: string, life: string, bounds: string, scale: string) =>
    `At ${temperature}, B10 is ${life} (${bounds}); ${scale} and MTTF are given for that temperature too.`,
  coefficientAnswer: (name: string, value: string, bounds: string) => `The ${name} is ${value} (${bounds}).`,
  temperature: 'Temperature',
  acceleration: 'Acceleration',
  note: (temperature: string) => `Acceleration is the life at ${temperature} over that at the test temperature.`,
  sameShape: (p: string, shape: string) =>
    `The data agree with one ${shape} at every temperature, as the model assumes (${p}).`,
  differentShape: (p: string, shape: string) =>
    `${shape} differs between temperatures, though the model assumes that it does not (${p}).`,
  shapeUntested: (shape: string) =>
    `Too few temperatures have enough failures to test whether ${shape} is the same at each.`,
  straight: (p: string, relation: string) => `The lives agree with one ${relation} line (${p}).`,
  bent: (p: string, relation: string) => `The lives do not lie on one ${relation} line (${p}).`,
  lineUntested: 'It takes failures at three temperatures to test whether the line is straight.',
};

/** The topic particle is 은 after a syllable that ends in a consonant, and 는 after any other. */
function asTopic(noun: string): string {
  const syllable = noun.charCodeAt(noun.length - 1) - 0xac00;
  return noun + (syllable >= 0 && syllable % 28 !== 0 ? '은' : '는');
}

const ko: typeof en = {
  model: (relation, distribution) => `${relation}-${distribution} 모형`,
  title: '온도와 수명',
  answer: (temperature, life, bounds, scale) =>
    `${temperature}에서의 B10 수명은 ${life}이며(${bounds}), ${scale}와 MTTF도 이 온도 기준입니다.`,
  coefficientAnswer: (name, value, bounds) => `${asTopic(name)} ${value}입니다(${bounds}).`,
  temperature: '온도',
  acceleration: '가속 계수',
  note: (temperature) => `가속 계수는 ${temperature}에서의 수명을 시험 온도에서의 수명으로 나눈 값입니다.`,
  sameShape: (p, shape) => `모든 온도에서 ${shape}가 같다는 모형의 가정은 데이터와 어긋나지 않습니다(${p}).`,
  differentShape: (p, shape) => `모형의 가정과 달리 ${shape}가 온도마다 다릅니다(${p}).`,
  shapeUntested: (shape) => `고장이 충분한 온도가 적어 ${shape}가 온도마다 같은지는 검정할 수 없습니다.`,
  straight: (p, relation) => `온도별 수명은 하나의 ${relation} 직선과 어긋나지 않습니다(${p}).`,
  bent: (p, relation) => `온도별 수명이 하나의 ${relation} 직선 위에 있지 않습니다(${p}).`,
  lineUntested: '직선성을 검정하려면 세 가지 이상의 온도에서 고장이 있어야 합니다.',
};

export const stressLabels = { en, ko };
