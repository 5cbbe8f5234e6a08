const en = {
  title: 'Methods',
  models: {
    weibull:
      'Life follows a two-parameter Weibull distribution: R(t) = exp(−(t/η)^β). The life by which a share p has failed is η·(−ln(1\u00a0−\u00a0p))^(1/\u2060β), and MTTF is η·Γ(1 + 1/β).',
    lognormal:
      'Life follows a lognormal distribution: ln t is normal, with mean μ and standard deviation σ. The life by which a share p has failed is exp(μ + σ·Φ⁻¹(p)), and MTTF is exp(μ + σ²/2).',
    exponential: 'Life follows an exponential distribution: R(t) = exp(−t/η), a Weibull with β = 1. MTTF is η.',
    weibull3:
      'Life follows a three-parameter Weibull distribution: R(t) = exp(−((t − γ)/η)^β) after γ ≥ 0, and 1 before. The estimates are those of the interior peak of the likelihood.',
    defective: 'A fraction p of the units has a Weibull life, and the others never fail: F(t) = p·(1 − exp(−(t/η)^β)).',
    mixture:
      'Life is a mixture of two Weibull populations, the shorter-lived first: F(t) = p·F₁(t) + (1 − p)·F₂(t). The estimates are the best of several fixed starts, leaving out spikes on a single time.',
  },
  entries: 'A unit that came under watch at an entry age has its likelihood divided by R(entry).',
  lognormalStress: 'With the lognormal, η in a stress relation is the median life, and σ takes the place of β.',
  stresses: 'The terms of the stresses add up in ln η, and the shape is the same under all conditions.',
  givenCoefficients:
    'A given coefficient is taken as exact, and the bounds leave out any doubt about it. Each verdict is repeated with it a fifth lower and a fifth higher.',
  exposure:
    'Under changing stress, a motor uses up life at the rate of each moment (cumulative exposure). Each step of its log counts at the values of the sample that begins it.',
  mission:
    'A mission uses up life at the mean of its conditions’ rates, weighted by their shares of time (Miner’s rule), and not at the rate of its mean conditions.',
  shapeRange: 'β is the median of its range, as weighted by the failures, and η is estimated for that β.',
  leastTested: 'With no failure at all, the whole motor has the bound of its least-tested mode.',
  suspensions:
    'A suspension is a unit that had not failed when it was last seen. Its reason for leaving the test is taken to say nothing about its life.',
  logs: 'A motor failed at the first sample of its log where the failure criteria held, and is otherwise suspended at its last sample, unless an event recorded by the lab says otherwise. Faulty sensor values never count as failures.',
  estimation: {
    mle: 'The parameters are those of maximum likelihood, over all failures and suspensions.',
    rr: 'The parameters come from the least-squares regression of ln t on ln(−ln(1 − F)). The bounds come from the likelihood all the same.',
    rry: 'The parameters come from the least-squares regression of ln(−ln(1 − F)) on ln t. The bounds come from the likelihood all the same.',
  },
  knownShape: 'β is given, and η alone is estimated from the data (Weibayes).',
  bounds: {
    conditional:
      "Bounds follow Lawless's conditional method, extended for units that outlived the last failure. That extension rests on simulation, not on a theorem.",
    adjusted:
      'Each bound is the wider of two from the profile likelihood: that of the likelihood ratio, and that of its adjustment for small samples (r*, after DiCiccio, Field and Fraser).',
    likelihood_ratio:
      'Bounds come from the profile likelihood of each quantity, cut at the χ² quantile with one degree of freedom.',
    fisher: 'Bounds come from the observed Fisher information, taking the logarithm of each quantity to be normal.',
    chi_square:
      'Bounds come from the χ² distribution, with 2r + 2 degrees of freedom for the lower and 2r for the upper, where r is the number of failures. With interval records, their likelihood is integrated to the same effect.',
    shape_range:
      'Bounds are those of a known β, averaged over its range. Each β is weighted by the range, taken as the 5 % and 95 % points of a lognormal distribution, and by the failures.',
  },
  ranks: "Failures are plotted at their median ranks, adjusted for suspensions by Johnson's method.",
  nelsonAalen: 'With entry ages the points come from the Nelson–Aalen estimate.',
  correlation: "The correlation is Pearson's r of those points.",
  turnbull: "With interval records the points come from Turnbull's estimate.",
  modes:
    "The whole motor's bounds are approximate: they join the modes' own bounds on the cumulative hazard in quadrature.",
  target:
    'A target is met when the one-sided lower bound reaches it, and missed when the one-sided upper bound is below it. Otherwise it is not shown. Nor is it shown if the verdict would change with a record that is in doubt, or if the failures seen speak against it.',
  forecast:
    "The expected failures are the sum of each survivor's chance of failing. Their interval includes both chance and the uncertainty of the fit.",
  comparison:
    'One design is called longer-lived only when the interval of the ratio excludes 1. Whether the designs share a shape, or a distribution, is tested by likelihood ratio.',
  monteCarlo:
    'Monte Carlo draws new tests from the fitted distribution under the same censoring, and fits each by the same method.',
};

const ko: typeof en = {
  title: '분석 방법',
  models: {
    weibull:
      '수명은 2모수 와이블 분포 R(t) = exp(−(t/η)^β)를 따른다고 가정합니다. 누적 고장 확률이 p가 되는 수명은 η·(−ln(1\u00a0−\u00a0p))^(1/\u2060β)이고, MTTF는 η·Γ(1 + 1/β)입니다.',
    lognormal:
      '수명은 대수정규 분포, 즉 ln t가 평균 μ, 표준편차 σ인 정규분포를 따른다고 가정합니다. 누적 고장 확률이 p가 되는 수명은 exp(μ + σ·Φ⁻¹(p))이고, MTTF는 exp(μ + σ²/2)입니다.',
    exponential: '수명은 β = 1인 와이블 분포, 즉 지수 분포 R(t) = exp(−t/η)를 따른다고 가정합니다. MTTF는 η입니다.',
    weibull3:
      '수명은 3모수 와이블 분포를 따른다고 가정합니다. γ ≥ 0 이전에는 R(t) = 1이고 이후에는 R(t) = exp(−((t − γ)/η)^β)입니다. 추정값은 우도의 내부 극대점입니다.',
    defective:
      '전체 중 비율 p만 와이블 수명을 가지고 나머지는 고장 나지 않는다고 가정합니다: F(t) = p·(1 − exp(−(t/η)^β)).',
    mixture:
      '수명은 두 와이블 모집단의 혼합 F(t) = p·F₁(t) + (1 − p)·F₂(t)를 따른다고 가정하며, 수명이 짧은 쪽이 첫째입니다. 정해진 여러 초기값에서 찾은 해 중 한 시점에 몰린 것을 빼고 우도가 가장 높은 것을 썼습니다.',
  },
  entries: '도중에 관측을 시작한 시료의 우도는 그 시점의 신뢰도로 나눕니다.',
  lognormalStress: '대수정규 분포에서는 스트레스 관계식의 η가 중앙 수명이고, σ가 β를 대신합니다.',
  stresses: '각 스트레스 항은 ln η에 더해지며, 분포의 형상은 모든 조건에서 같다고 가정합니다.',
  givenCoefficients:
    '주어진 계수는 정확하다고 보며, 신뢰 한계에는 그 불확실성이 빠져 있습니다. 각 판정은 계수를 20% 낮추고 높여서 다시 확인했습니다.',
  exposure:
    '스트레스가 변하면 매 순간의 속도로 수명이 소모된다고 봅니다(누적 노출). 로그의 각 구간에는 그 구간이 시작되는 샘플의 값을 적용합니다.',
  mission:
    '미션의 수명 소모 속도는 평균 조건에서의 속도가 아니라, 조건별 속도를 시간 비율로 가중 평균한 값입니다(마이너 법칙).',
  shapeRange: 'β는 주어진 범위에 고장 데이터를 반영한 분포의 중앙값이고, η는 그 β에서 추정했습니다.',
  leastTested: '고장이 전혀 없으면 모터 전체의 하한은 시험이 가장 덜 된 모드의 하한과 같습니다.',
  suspensions:
    '관측 중단은 마지막으로 확인할 때까지 고장 나지 않은 시료입니다. 시험을 중단한 사유는 그 시료의 수명과 무관하다고 가정합니다.',
  logs: '로그에서 고장 기준을 처음 만족한 샘플을 고장 시점으로 보고, 그런 샘플이 없으면 마지막 샘플에서 관측 중단으로 처리합니다. 시험실이 기록한 이벤트가 있으면 이를 반영하며, 센서 오류 값은 고장으로 판정하지 않습니다.',
  estimation: {
    mle: '모수는 모든 고장과 관측 중단을 반영한 최대우도법으로 추정했습니다.',
    rr: '모수는 ln t를 ln(−ln(1 − F))에 최소제곱 회귀하여 추정했습니다. 이 경우에도 신뢰 한계는 우도로 구합니다.',
    rry: '모수는 ln(−ln(1 − F))를 ln t에 최소제곱 회귀하여 추정했습니다. 이 경우에도 신뢰 한계는 우도로 구합니다.',
  },
  knownShape: 'β는 주어진 값을 쓰고 η만 데이터로 추정했습니다(와이베이즈).',
  bounds: {
    conditional:
      '신뢰 한계는 Lawless의 조건부 방법을 마지막 고장 이후까지 생존한 시료에 맞게 확장하여 구했습니다. 이 확장의 근거는 수학적 증명이 아닌 시뮬레이션입니다.',
    adjusted:
      '신뢰 한계는 프로파일 우도로 구한 두 값 중 넓은 쪽입니다. 하나는 우도비 한계이고, 다른 하나는 이를 소표본에 맞게 보정한 한계(DiCiccio, Field, Fraser의 r*)입니다.',
    likelihood_ratio: '신뢰 한계는 각 값의 프로파일 우도와 자유도 1인 χ² 분위수로 구했습니다.',
    fisher: '신뢰 한계는 각 값의 로그가 정규분포를 따른다고 보고 관측 피셔 정보로 구했습니다.',
    chi_square:
      '신뢰 한계는 χ² 분포로 구했습니다. 고장 수가 r일 때 자유도는 하한이 2r + 2, 상한이 2r입니다. 구간 기록이 있으면 우도를 적분해 이에 해당하는 한계를 구합니다.',
    shape_range:
      '신뢰 한계는 β를 알 때의 분포를 β의 범위에 걸쳐 평균하여 구했습니다. 범위의 양 끝을 대수정규분포의 5 % 점과 95 % 점으로 보고, 여기에 고장 데이터의 우도를 곱해 가중치로 삼았습니다.',
  },
  ranks: '고장은 Johnson 방법으로 관측 중단을 보정한 중앙 순위에 타점했습니다.',
  nelsonAalen: '도중에 관측을 시작한 시료가 있으면 넬슨-알렌(Nelson–Aalen) 추정값으로 타점합니다.',
  correlation: '상관계수는 이 점들의 피어슨 상관계수입니다.',
  turnbull: '구간 기록이 있으면 턴불(Turnbull) 추정값으로 타점합니다.',
  modes: '모터 전체의 신뢰 한계는 모드별 누적 고장률의 신뢰 한계를 제곱합으로 결합한 근사값입니다.',
  target:
    '단측 신뢰 하한이 목표 이상이면 충족, 단측 신뢰 상한이 목표 미만이면 미달, 그 밖에는 입증 안 됨으로 판정합니다. 의심스러운 기록에 따라 판정이 달라지거나 관측된 고장이 목표와 맞지 않을 때도 입증 안 됨입니다.',
  forecast:
    '예상 고장 대수는 생존 시료 각각의 고장 확률을 합한 값입니다. 예측구간에는 우연 변동과 추정의 불확실성이 모두 반영되어 있습니다.',
  comparison:
    '수명비의 신뢰구간이 1을 포함하지 않을 때만 수명에 차이가 있다고 판정합니다. 형상 모수나 분포가 같은지는 우도비 검정으로 확인합니다.',
  monteCarlo:
    '몬테카를로는 적합된 분포에서 같은 관측 중단 조건의 시험을 반복 생성하고, 각각을 같은 방법으로 추정합니다.',
};

export const methodLabels = { en, ko };
