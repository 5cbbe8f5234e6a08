/**
 * The words by which columns are known. Teaching Motorlife another logger's names means adding to these lists.
 * A term is a whole word of the header; one in Hangul or with a `*` may be part of a word.
 */
export const TERMS = {
  temperature: 'temp tmp tc temperat* temp* thermocouple* 온도 수온 유온',
  winding: 'winding* stator* coil* wdg wicklung* 권선 고정자 코일 스테이터',
  fluid: 'coolant* cooling* oil water* glycol* fluid* atf air kühl* inlet* outlet* 냉각 오일 수온 유온 입구 출구',
  notWinding: `room* ambient* amb environment* chamber* cjc junction* bearing* brg lager* rotor* magnet* inverter* inv igbt
    mosfet heatsink* peu mcu ecu pcb cpu battery* gear* shaft* dyno* raum* umgebung*
    실내 실온 상온 주위 주변 대기 외기 챔버 베어링 회전자 로터 자석 인버터 배터리 감속기`,
  /** A number about a channel that is not its reading. */
  notReading: `set setpoint* sp soll* target* limit* threshold* alarm* warning* trip rated nominal command* cmd ref
    reference* demand* rise delta diff gradient* rate slope std stdev status flag 설정 목표 한계 기준 경보 알람 정격 지령 상승`,
  otherQuantity: `resistance* ohm voltage* volt volts current* speed* rpm torque* power* flux* inductance* frequency* freq
    pressure* flow* insulation* vib* type id 저항 전압 전류 속도 토크 압력 유량 진동 절연`,
  vibration: 'vib vibration* vibr* accel* acc grms schwingung* 진동 가속도',
  notAcceleration: `velocity* vel displacement* disp kurtosis* crest* skew* frequency* freq weight* mass pedal* factor*
    변위 주파수 무게 질량 진동속도`,
  rms: 'rms* 실효',
  peak: 'peak* pk max pp 피크 최대 첨두',
  current: 'current* curr amps irms strom 전류',
  notPhase:
    'dc idc bus battery* bat batt hv leak* neutral* ground* avg mean total* sum id iq d q 직류 배터리 누설 평균',
  imbalance: 'imbalance* unbalance* imbal unbal imb 불평형 불균형',
  notCurrentImbalance: 'voltage* volt rotor* mass mechanical* 전압 회전자',
  efficiency: 'efficiency* eff effi eta wirkungsgrad* 효율',
  notMotorEfficiency: 'inverter* inv system* sys gear* drop loss* 인버터 시스템 저하',
  motor: 'motor* 모터 전동기',
  operatingTime: `operating* operation* runtime* running* run hourmeter* cumulative* accumulated* betriebs* laufzeit*
    운전 가동 누적 구동 작동`,
  elapsedTime: 'elapsed* duration* relative* rel age test 경과 시험',
  life: 'life lifetime* lives ttf failure* fail failed survival* lebensdauer* 수명 고장',
  time: `time times t zeit tempo hours hour hrs minutes seconds days weeks months years cycles kilocycles km miles mileage*
    odometer* distance* revolutions age life lifetime* ttf duration* elapsed* runtime* betriebsstunden* laufzeit*
    시간 수명 사이클 주행거리 횟수`,
  clock: 'timestamp* datetime* date datum stamp clock epoch unix utc uhrzeit 일시 날짜 일자 시각 타임스탬프',
  notAge:
    'remaining* rul interval* step period* sampling* per zone delay* stopped down downtime* idle 잔여 간격 주기 정지',
} as const;

/** Whole headers, without their unit, letter case, spaces or punctuation. */
export const NAMES = {
  motor: `motor motorid motorno motornumber motorname motorserial motorsn serial serialno serialnumber sn dut dutid
    specimen specimenid specimenno unitid unitno unitnumber device deviceid machine machineid bearingid
    모터 모터id 모터번호 모터명 전동기 시료 시료번호 시료명 시료id 시편 시편번호 호기 일련번호 시리얼 시리얼번호 제품번호`,
  /** In a log these are as often a row counter. */
  motorOrCounter: 'id unit sample sampleid sampleno item name no nr number 번호 순번 샘플',
  status: `status state statefors fors fs sf result outcome condition failurestatus teststatus testresult eventtype
    censoringtype censortype ergebnis 상태 판정 결과 구분 시험결과 고장상태`,
  failedFlag:
    'failed fail failure isfailed isfailure hasfailed failflag failureflag event observed broken dead 고장 고장여부 고장유무',
  censoredFlag:
    'censored iscensored rightcensored suspended issuspended suspension survived 중도절단 중도절단여부 관측중단 관측중단여부',
  /** Minitab and R mean opposite things by 1 here. */
  censorCode: 'censor censoring cens censorcode censorflag censoringindicator censorindicator',
  count:
    'count counts n qty quantity freq frequency weight numberinstate numberingroup numberofunits units 수량 개수 갯수 빈도 대수 도수',
  mode: 'mode failuremode failmode failurecause cause failuretype 고장모드 고장원인 고장유형 모드 원인',
  lastInspection: 'lastinspected lastinspection lastinspectiontime lastgood intervalstart 최종검사 마지막검사 구간시작',
  start: 'start starttime from left lower 시작 시작시간',
  end: 'end endtime stateendtime intervalend to right upper stop 종료 종료시간 끝 구간종료',
  failures:
    'failures failuretimes failuretime failed numberfailed numberoffailures fails 고장 고장수 고장시간 고장개수',
  suspensions: `suspensions suspensiontimes suspensiontime suspended censored rightcensored censoredtimes survivors
    numbersuspended numberofsuspensions numbercensored 중도절단 중도절단수 중도절단시간 관측중단 관측중단수 관측중단시간`,
  timeUnit: 'timeunit unit units 단위 시간단위',
  /** Known to be no status, even with just two values. */
  grouping: 'group design variant lot batch supplier plant bench subsetid material 그룹 설계 로트 공급사',
  /** LabVIEW's time axis, in seconds. */
  axis: 'xvalue',
} as const;

/** The first cell of a row that describes the columns, or that sums them up. */
export const ROW_LABELS = {
  names: 'tag ch channel name 채널 태그',
  qualifier: 'kind',
  units: 'unit units yunitlabel 단위',
  step: 'deltax',
  origin: 'x0',
  totals: 'total totals grandtotal subtotal sum average avg mean median summe 합계 총계 소계 총합 평균',
} as const;

export const termsOf = (list: string): string[] => list.split(/\s+/);
