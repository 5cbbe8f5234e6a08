/**
 * The words by which columns are known. Teaching Motorlife another logger's names means adding to these lists.
 * A term is a regular expression for a whole word of the header; one in Hangul or with a `*` may be part of a word.
 */
export const TERMS = {
  temperature: 'temp tmp tc temperat* temp* thermocouple* 온도 수온 유온',
  winding: 'winding* stator* coil* wdg wickl* wickel* end.?turn* 권선 고정자 코일 스테이터',
  /** These outweigh `winding`, as in "stator coolant". */
  fluid: 'coolant* oil(?!.cooled) water(?!.cooled) glycol* fluid* atf kühlwasser* kühlmittel* öl 냉각수 오일 수온 유온',
  notWinding: `room* ambient* amb environment* chamber* oven* cjc junction* bearing* brg lager* rotor* magnet* inverter*
    inv igbt mosfet heatsink* peu mcu ecu pcb cpu battery* gear* shaft* dyno* brake* cooling* air inlet* outlet*
    raum* umgebung* kühl* wechselrichter* umrichter* getriebe* bremse* ofen
    실내 실온 상온 주위 주변 대기 외기 챔버 오븐 베어링 회전자 로터 자석 인버터 배터리 감속기 브레이크 냉각 입구 출구`,
  /** A number about a channel that is not its reading. */
  notReading: `set setpoint* sp soll* target* limit* threshold* alarm* warning* trip rated nominal command* cmd ref
    reference* demand* rise delta diff gradient* rate slope std stdev status flag 설정 목표 한계 기준 경보 알람 정격 지령 상승`,
  otherQuantity: `resistance* ohm voltage* volt volts current* speed* rpm torque* power* flux* inductance* frequency* freq
    pressure* flow* insulation* vib* id 저항 전압 전류 속도 토크 압력 유량 진동 절연`,
  vibration: 'vib vibration* vibr* accel* acc grms schwingung* 진동 가속도',
  notAcceleration: `velocity* vel displacement* disp kurtosis* crest* skew* frequency* freq weight* mass pedal* factor* grease*
    변위 주파수 무게 질량 (?<!가)속도`,
  rms: 'rms* 실효',
  peak: 'peak* pk max pp 피크 최대 첨두',
  current: 'current* curr amps irms strom* 전류',
  notPhase:
    'dc idc bus battery* bat batt hv leak* neutral* ground* avg mean total* sum id iq d q 직류 배터리 누설 평균',
  imbalance: 'imbalance* unbalance* imbal unbal imb 불평형 불균형',
  notCurrentImbalance: 'voltage* volt v u spannung* rotor* mass mechanical* 전압 회전자',
  efficiency: 'efficiency* eff effi eta η wirkungsgrad* 효율',
  notMotorEfficiency: 'inverter* inv system* sys gear* drop loss* 인버터 시스템 저하',
  motor: 'motor* 모터 전동기',
  totalTime: 'total* cumulative* accumulated* hourmeter* operating* gesamt* betriebs* 누적 총',
  operatingTime: `operating* operation* runtime* running* run hourmeter* cumulative* accumulated* betriebs* laufzeit*
    운전 가동 누적 구동 작동`,
  elapsedTime: 'elapsed* duration* relative* rel age 경과',
  life: 'life lifetime* lives ttf failure* fail failed survival* lebensdauer* 수명 고장',
  time: `time times t zeit tempo hours hour hrs minutes seconds days weeks months years cycles kilocycles km miles mileage*
    odometer* distance* revolutions age life lifetime* ttf duration* elapsed* runtime* betriebsstunden* laufzeit*
    lebensdauer* laufleistung* zyklen* lastwechsel* 시간 수명 사이클 주행거리 횟수 일수`,
  clock: 'timestamp* datetime* date datum stamp clock epoch unix utc uhrzeit 일시 날짜 일자 시각 타임스탬프',
  notAge: `remaining* rul interval* step period* sampling* per zone delay* stopped down downtime* idle
    dwell* repair* design required* spec warranty* cycle.time 잔여 간격 주기 정지 수리 요구 설계 보증`,
  /** Ages that are not in hours, whatever their unit is. */
  notHours: 'mileage* odometer* distance* laufleistung* lastwechsel* starts 주행거리 횟수',
} as const;

/** Regular expressions for whole headers, without their unit, remarks, letter case, spaces or punctuation. */
export const NAMES = {
  motor: `(motor|dut|uut|specimen|device|machine|prüfling)(id|no|nr|number|nummer|name|serial|sn)? (serial|serien)(no|nr|number|nummer)?
    sn (unit|bearing)(id|no|number) samplename (모터|전동기|시료|시편|시험품|공시품)(id|no|sn|번호|명)? 호기 일련번호 시리얼(번호)? 제품번호`,
  /** In a log these are as often a row counter. */
  motorOrCounter: 'id unit sample(id|no)? item name no nr number 번호 순번 샘플',
  status: `status state statefors fors f[sc] [sc]f passfail result outcome condition failurestatus teststatus testresult eventtype
    censoringtype censortype ergebnis 상태 판정 결과 구분 시험결과 고장상태`,
  /** Under these, 1 means failed throughout the field. Under `result` it may as well mean passed. */
  statusOfOneAndZero: 'status state 상태 고장상태 failurestatus',
  failedFlag:
    'failed fail failure isfailed isfailure hasfailed failflag failureflag event observed broken dead ausfall ausgefallen 고장 고장여부 고장유무',
  censoredFlag:
    'censored iscensored rightcensored suspended issuspended suspension survived 중도절단 중도절단여부 관측중단 관측중단여부',
  /** Minitab and R mean opposite things by 1 here. */
  censorCode: 'censor censoring cens censorcode censorflag censoringindicator censorindicator',
  count: `counts? qty quantity numberin(state|group) (number|no|num)(of)?(units|items|motors|specimens|samples) anzahl stückzahl
    수량 개수 갯수 빈도 대수 도수 시료수`,
  maybeCount: 'n number freq frequency weight units',
  mode: 'mode failuremode failmode failurecause cause failuretype 고장모드 고장원인 고장유형 모드 원인',
  lastInspection:
    'lastinspected lastinspection lastinspectiontime lastgood lastok  intervalstart 최종검사 마지막검사 구간시작',
  start: 'start(time|hours|age|cycles|km|h)? from left lower(bound)? 시작 시작시간',
  end: 'end endtime stateendtime intervalend to right upper(bound)? stop 종료 종료시간 끝 구간종료',
  failures: 'failures failuretimes? failed numberfailed numberoffailures fails 고장 고장수 고장시간 고장개수',
  suspensions: `suspensions suspensiontimes? suspended censored rightcensored censor(ed|ing)times? survivors removed removals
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
  totals:
    '(grand|sub)?totals?(hours|time)? sum average avg mean median summe gesamt mittelwert 합계 총계 소계 총합 평균',
  /** In a log these may be the name of a load step. */
  statistics: 'min(imum)? max(imum)? sd std(dev)? stdev count mttf mtbf 최소값? 최대값? 표준편차',
} as const;

export const termsOf = (list: string): string[] => list.split(/\s+/);

/** Matches a whole text against each list of a table. */
export function wholeMatchers<K extends string>(table: Readonly<Record<K, string>>): Record<K, RegExp> {
  const entries = Object.entries<string>(table).map(([key, list]) => [
    key,
    new RegExp(`^(?:${termsOf(list).join('|')})$`),
  ]);
  return Object.fromEntries(entries) as Record<K, RegExp>;
}
