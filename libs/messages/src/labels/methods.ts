const en = {
  title: 'Methods',
  model:
    'Life follows a two-parameter Weibull distribution: R(t) = exp(−(t/η)^β). The life by which a share p has failed is η·(−ln(1\u00a0−\u00a0p))^(1/\u2060β), and MTTF is η·Γ(1 + 1/β).',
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
  ranks:
    "Failures are plotted at their median ranks, adjusted for suspensions by Johnson's method. The correlation is Pearson's r of those points.",
  turnbull:
    "With interval records the points come from Turnbull's estimate. The correlation is Pearson's r of those points.",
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
  model:
    '수명은 2모수 와이블 분포 R(t) = exp(−(t/η)^β)를 따른다고 가정합니다. 누적 고장 확률이 p가 되는 수명은 η·(−ln(1\u00a0−\u00a0p))^(1/\u2060β)이고, MTTF는 η·Γ(1 + 1/β)입니다.',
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
  ranks:
    '고장은 Johnson 방법으로 관측 중단을 보정한 중앙 순위에 타점했습니다. 상관계수는 이 점들의 피어슨 상관계수입니다.',
  turnbull: '구간 기록이 있으면 턴불(Turnbull) 추정값으로 타점합니다. 상관계수는 이 점들의 피어슨 상관계수입니다.',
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
