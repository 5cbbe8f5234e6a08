/**
 * The words by which columns are known. Teaching Motorlife another logger's names means adding to these lists.
 * A term is a regular expression for a whole word of the header; one with a `*`, or in an East Asian script, may be
 * part of a word.
 */
export const TERMS = {
  temperature: 'temp tmp tc temperat* temp* thermocouple* celsius kelvin fahrenheit degc degf 온도 수온 유온 温度',
  /** A sensor that measures nothing but temperatures. */
  thermometer: 'ntc ptc rtd kty pt.10+ thermistor* 열전대 熱電対',
  winding: `winding* stator* coil* wdg wndg wickl* wickel* end.?turn* hot.?spot hairpin*
    권선 고정자 코일 스테이터 巻線 コイル 固定子 ステータ 绕组 定子`,
  /** These outweigh `winding`, as in "stator coolant". */
  fluid: `coolant* oil(?!.cooled) water(?!.cooled) glycol* fluid* atf kühlwasser* kühlmittel* öl
    냉각수 오일 수온 유온 冷却水 水温 油温 冷却液`,
  notWinding: `room* ambient* amb environment* chamber* oven* furnace* cjc junction* bearing* brg lager* rotor* magnet* pm
    igbt mosfet* mos fet fets sic diode* transistor* module* bridge capacitor* cap dc.link dcdc obc heatsink* heat.sink
    pcb board cpu chip logger battery* batt cell gear* reducer shaft* housing* case casing frame flange shell resolver*
    encoder* cable* connector* busbar* terminal* dyno* brake* cooling* heater* air inlet* outlet*
    raum* umgebung* kühl* getriebe* gehäuse* bremse* ofen
    실내 실온 상온 주위 주변 대기 외기 챔버 오븐 베어링 회전자 로터 자석 배터리 감속기 브레이크 냉각 입구 출구 하우징 케이스
    항온조 항온항습조 방열판 기판 커패시터 단자 室温 周囲 雰囲気 外気 軸受 ベアリング 磁石 恒温槽 环境 轴承 kammer*
    槽内 炉内 チャンバ`,
  /** A controller has temperatures of its own, and reports the motor's. */
  controller: `inverter* inv peu mcu ecu vcu esc vfd drive controller* ctrl wechselrichter* umrichter*
    인버터 제어기 컨트롤러 インバータ`,
  /** A bench's own machines have windings and hour meters too. */
  otherMachine: `dyno* brake* load.motor load.machine pump* chiller* compressor* 다이나모 부하.?모터 펌프 heater*
    heiz* bremse* lastmaschine* lastmotor* belastungsmaschine* 부하기 히터 負荷.?モータ 負荷機 ダイナモ ヒータ`,
  bench: 'bench* rig stand chamber* oven* logger inverter* fan prüfstand* 시험기 시험대 설비 장비 챔버',
  /** What a life table calls the temperature at which the test was run. */
  testCondition: `test* oven* chamber* aging ageing stress* prüf* ofen* 시험 챔버 오븐 열화 試験 kammer* 항온조 槽内
    炉内 恒温槽`,
  setPoint: 'set setpoint* sp soll* 설정 設定',
  /** The iron and the shell of a stator run cooler than its winding. */
  statorIron: 'core iron yoke tooth teeth lamination* joch* blech* 코어 철심 鉄心 コア',
  /** A number about a channel that is not its reading. */
  notReading: `set setpoint* sp soll* target* limit* threshold* alarm* warning* trip rated nominal command* cmd ref
    reference* demand* rise delta diff gradient* rate slope std stdev status flag 설정 목표 한계 기준 경보 알람 정격 지령 상승
    allowed allowable permissible grenz* abschalt* ziel* vorgabe* zulässig* 상한 하한 허용 임계 設定 目標 基準 規格
    上限 下限 許容 警報 しきい値 閾値 定格 指令 上昇`,
  otherQuantity: `resistance* ohm voltage* volt volts current* speed* rpm torque* power* flux* inductance* frequency* freq
    pressure* flow* insulation* vib* id 저항 전압 전류 속도 토크 압력 유량 진동 절연 drehzahl* drehmoment* spannung*
    회전수 回転数 トルク 電圧`,
  /** With `otherQuantity`, what a life table says of a test's conditions or of a motor's build. */
  property: `load* stress* humidity* rh duty mass poles? slots? turns phases? size length width thickness* diameter* grade
    class level* score cost price rank* probability* reliability* percent* cdf kv kw hz nm kn
    부하 하중 습도 무게 질량 극수 등급 수준 순위 hp horsepower gewicht* preis* polzahl* stufe* 중량 단가 가격 負荷
    重量 質量 極数 単価 価格`,
  /** Numbers under these are names, not amounts. */
  label: `id no nr index idx row serial* sn lot charge los batch* version* ver rev revision* firmware* fw sw hw software* hardware* build
    model* type code part design* variant* group* subset supplier* vendor* plant site line shift operator* channel* ch
    run trial block leg stage round sex treatment* trt
    year month week 번호 순번 로트 버전 펌웨어 모델 그룹 설계 라인 채널 차수 番号 ロット tech technician* tester
    inspector* phase schicht* prüfer* 연번 회차 담당 시험자 작업자 担当 作業者`,
  /** Names under these stand for several units. */
  group: 'lot batch* charge los group* fleet* model* type design* site plant month week 로트 그룹 모델 ロット',
  /** Where a unit was tested. Numbers under these are names too. */
  place: `bench* rig stand station* position* pos socket fixture* cell chamber* oven* rack* bay dyno* prüfstand* prüfplatz* platz
    위치 호기 시험기 시험대 試験機 号機 位置`,
  /** What a bench goes through in turn. */
  programme: `mode step* stage phase point* op lp load* profile* program* cycle segment* state status condition stufe* schritt*
    punkt* 운전점 동작점 부하 모드 단계 스텝 조건 구간 상태 モード ステップ`,
  vibration: 'vib vibration* vibr* accel* acc grms schwingung* 진동 가속도 振動 加速度 beschleunigung*',
  notAcceleration: `velocity* vel displacement* disp kurtosis* crest* skew* frequency* freq weight* mass pedal* factor* grease*
    변위 주파수 무게 질량 (?<!가)속도 gewicht* 중량 重量 質量`,
  rms: 'rms* 실효',
  peak: 'peak* pk max pp 피크 최대 첨두',
  current: 'current* curr amps irms strom* 전류 電流',
  notPhase:
    'dc idc bus battery* bat batt hv leak* neutral* ground* avg mean total* sum id iq d q 직류 배터리 누설 평균',
  imbalance: 'imbalance* unbalance* imbal unbal imb 불평형 불균형',
  notCurrentImbalance: 'voltage* volt v u spannung* rotor* mass mechanical* 전압 회전자',
  efficiency: 'efficiency* eff effi eta η wirkungsgrad* 효율 効率',
  notMotorEfficiency: 'inverter* inv system* sys gear* drop loss* 인버터 시스템 저하',
  motor: 'motor* mot em machine dut 모터 전동기 モータ 电机',
  cumulativeTime: 'cumulative* accumulated* cum 누적 累積 累計',
  totalTime: 'total* hourmeter* hour.meter operating* gesamt* betriebs* 총',
  operatingTime: `operating* operation* runtime* running* run hourmeter* cumulative* accumulated* betriebs* laufzeit*
    운전 가동 누적 구동 작동 運転 稼働 累積 运行`,
  testTime: 'test* endurance* durability* service prüf* dauerlauf* 시험 내구 사용 試験 耐久',
  elapsedTime: 'elapsed* duration* relative* rel age dauer 경과 経過',
  life: 'life lifetime* lives ttf failure* fail failed survival* lebensdauer* ausfall* 수명 고장 寿命 故障',
  time: `time times t zeit tempo hours hour hrs minutes seconds days weeks months years cycles kilocycles km miles mileage*
    odometer* distance* revolutions age life lifetime* ttf duration* elapsed* runtime* betriebsstunden* laufzeit*
    lebensdauer* laufleistung* zyklen* lastwechsel* ausfallzeit* standzeit* prüfdauer* stunden
    시간 수명 사이클 주행거리 횟수 일수 時間 时间 寿命 サイクル umdrehungen schaltspiele 日数 回数 距離`,
  /** These add nothing to what a header says. */
  filler: `to at of in on the until till since or and by from start end last final current actual observed recorded
    is has was had did seen occurred detected happened flag indicator yn y n bool event state unit units meter counter
    number no value bis zum 까지 여부 유무 발생 의 수 有無`,
  clock:
    'timestamp* datetime* date datum stamp clock epoch unix utc uhrzeit 일시 날짜 일자 시각 타임스탬프 日時 日付 時刻',
  notAge: `remaining* rul interval* step period* sampling* per zone delay* stopped(?!.at) down downtime* idle dwell* repair* design
    required* spec warranty* cycle.time planned expected predicted estimated calculated amp amps ampere* watt* kilowatt*
    man labou?r cure curing soak* ramp* warm.?up preheat*
    잔여 간격 주기 정지 수리 요구 설계 보증 계획 예상 예측 경화 예열 restlauf* restzeit* verbleib* stillstand*
    geplant* 남은 残り 残時間 間隔 予定 計画 要求 設計 保証`,
  /** Ages that are not in hours, whatever their unit is. */
  notHours: `mileage* odometer* distance* laufleistung* lastwechsel* starts 주행거리 횟수 umdrehungen schaltspiele
    operations actuations kh khr khrs 回数 距離`,
  /** The age that a unit had when its watching began. */
  entry: `entry enter entered entering truncat* trunc ltrunc tstart prior previous initial pre.?test eintritt* vorlauf*
    at.(test.)?(start|install(ation)?|receipt) before.(the.)?test 진입 투입 초기 기존 사전 좌측.?절단
    (meter|counter|hours|odometer|mileage).start start(ing)?.(meter|odometer|mileage) (?<!seit.)(test|prüf)?beginn
    anfang* 시험.?전(?!체) 試験前 開始時(?![間刻]) 初期`,
  failure: 'fail fails failed failure failures broke broken dead died death event ausfall ausgefallen 고장 파손 故障',
  /** A column of what was found, which is empty where nothing was. */
  damage: 'damage* defect* fault faults schaden* 불량 손상 損傷 破損 不具合',
  survival:
    'censored suspended suspension survived survivor alive running runout zensiert 중도절단 관측중단 생존 打ち?切り?',
  censoring: 'censor* cens',
  denial: 'no not non without free kein 미 무 없음 未 なし',
  count: `counts? cnt qty quantity quantities pieces? pcs anzahl stück stückzahl menge häufigkeit(en)?
    수량 개수 갯수 빈도 대수 도수 건수 数量 個数 台数 度数 stk anz 本数`,
} as const;

const UNITS_COUNTED =
  '(units|items|motors|specimens|samples|parts|pieces|cases|obs|observations|devices|vehicles|duts|motoren|prüflinge)';
const NUMBER_OF = '(number|no|num|n|count|qty)(of)?';
const UNFAILED =
  '(running|[io]ntest|pass(ed)?|ok|good|surviv(ed|ing)|unfailed|notfailed|working|intact|completed|runouts?)';
const SUSPENDED = '(suspensions?|suspended|(right)?censored|removed|removals?|survivors)';

/** Regular expressions for whole headers, without their unit, remarks, letter case, spaces or punctuation. */
export const NAMES = {
  motor: `(test)?(motor|dut|uut|specimen|device|machine|prüfling|muster)(id|no|nr|number|nummer|name|serial(no|number)?|sn)?
    (unit)?(serial|serien)(no|nr|number|nummer)? test(unit|sample|item|object)(id|no|number)? equipment(id|no|number)? 샘플번호
    sn (unit|bearing)(id|no|number) samplename (모터|전동기|시료|시편|시험품|공시품)(id|no|sn|번호|명|시리얼|일련번호)? 호기 일련번호 시리얼(번호)? 제품번호
    (モータ|モーター|試料|供試体)(id|no|番号)? asset(id|no|number|tag)? 제조번호 製造番号 シリアル(no|番号)?
    供試品(no|番号)?`,
  /** In a log these are as often a row counter. */
  motorOrCounter: 'id unit sample(id|no)? item name no nr number 번호 순번 샘플 番号 サンプル(no|番号)?',
  /** Of those, the ones that may number a life table's groups as well as its units. */
  rowNumber: 'id item name no nr number 번호 순번 番号',
  status: `status state statefors fors f[sc] [sc]f passfail result outcome condition failurestatus teststatus testresult eventtype
    censoringtype censortype ergebnis 상태 판정 결과 구분 시험결과 고장상태 状態 判定 結果 状态`,
  /** Under these, 1 means failed throughout the field. Under `result` it may as well mean passed. */
  statusOfOneAndZero: 'status state 상태 고장상태 failurestatus',
  failedFlag:
    'failed fail failure isfailed isfailure hasfailed failflag failureflag event observed broken dead ausfall ausgefallen 고장 고장여부 고장유무',
  censoredFlag:
    'censored iscensored rightcensored suspended issuspended suspension survived 중도절단 중도절단여부 관측중단 관측중단여부',
  /** Minitab and R mean opposite things by 1 here. */
  censorCode: 'censor censoring cens censorcode censorflag censoringindicator censorindicator',
  count: `counts? cnt qty quantity quantities frequencies pieces pcs numberin(state|group) ${NUMBER_OF}${UNITS_COUNTED}
    (unit|motor|sample)(count|qty) howmany anz(ahl)?${UNITS_COUNTED}? stk stück(zahl)? häufigkeit(en)? 수량 개수 갯수 빈도수? 대수 도수 시료수 数量 個数 台数 度数
    本数`,
  /** As often a speed, a mass or a supply's frequency. */
  maybeCount: `n num number freq frequency weights? wts? caseweights? ${UNITS_COUNTED}`,
  /** How many units a row stands for, or how many were made. */
  groupSize: '(sample|group|lot|batch|fleet)size population losgröße 로트크기',
  /** The units that were on test, of which a column of failures tells only a part. */
  atRisk: `(n|number|units)?(atrisk|ontest|tested|remaining|surviving|survivors) nrisk samplesize total n 시료수 시험수량 잔존수 생존수`,
  failureMode: 'fail(ure)?mode modeoffailure 고장모드 ausfallart 故障モード',
  mode: `mode fail(ure)?(mode|mechanism|cause|type) modeoffailure causeoffailure cause ausfall(art|ursache)
    고장(모드|메커니즘|원인|유형) 모드 원인 故障(モード|原因)`,
  lastInspection: `lastinspected lastinspection(time|hours)? last(known|seen)?(good|ok|working)(check|inspection)?(time|hours)? intervalstart
    previousinspection(time|hours)? 최종검사(시간)? 마지막검사(시간)? 직전검사(시간)? 구간시작
    letzte(prüfung|inspektion|kontrolle)(io|ok)? (최종|마지막|직전)점검(시간)? (最終|前回)(検査|点検)(時間)?`,
  start: `start(time|hours|age|cycles|km|h)? (from|left|lower)(bound|limit|time|hours|h)? time(from|left|lower) von
    시작 시작시간 하한 開始(時間)?`,
  /** A start that may as well be an age at entry, as in R's (start, stop, event). */
  startOrEntry: 'start(time|hours|age|cycles|km|h)? 시작 시작시간 開始(時間)?',
  /** These say that a unit's age counts from new, and that it was watched only from this age on. */
  entry: `(delayed|late)?entry(age|time|hours|cycles|km|miles|mileage|days|h)? (age|hours|cycles|km|mileage)(at|on)entry
    lefttrunc(at(ed|ion))?(at|age|time|hours|h)? ltrunc eintrittsalter (진입|관측시작|좌측절단)(시간|시점|나이|연령)`,
  end: `end(time|hours|age|cycles|km)? stateendtime intervalend (to|right|upper)(bound|limit|time|hours)? t?stop bis
    종료 종료시간 끝 구간종료 상한`,
  /** Names of an age that have no word for time in them. */
  age: 'survival surv futime survtime tte endurance exit lasted',
  /** The age at which a unit's test ended, for whatever reason. */
  stopAge: '(stop(ped)?|endoftest|testend)(times?|hours) (시험)?종료시간',
  /** Times if they stand alone, and counts beside a column of times. */
  failures: `failures fail(ure)?(times?|hours) (time|hours)tofailure failed fails ausfälle ausfallzeit(en)?
    고장 고장(발생)?시간 故障時間`,
  suspensions: `suspensions suspension(times?|hours) suspended (right)?censored(times?|hours)? censor(ing)?times? survivors removed
    removals 중도절단(시간)? 관측중단(시간)? 중도중단(시간)? 절단시간 미고장(시간)? 打ち?切り?時間`,
  /** Beside failure times, the ages of the other units. A unit that failed may have one too. */
  stopTimes: '(시험)?(중단|중지|철거)(시간)? (removal|withdrawal|runout)(times?|hours) 中断時間',
  /** A list or a count of units that were taken off the test. */
  removals: `(${NUMBER_OF})?(removed|removals?|withdrawals?)(times?|hours|count|qty)? (시험중단|(시험)?중지|철거)(시간|수|개수|대수|수량)?`,
  failureCount: `${NUMBER_OF}(failures?|failed|events?) (failures?|failed)(count|qty) 고장(수|개수|대수|수량|건수) 故障数`,
  suspensionCount: `${NUMBER_OF}(${SUSPENDED}|censor) ${SUSPENDED}(count|qty) (중도절단|관측중단|중단)(수|개수|대수|수량) 打ち?切り?数`,
  /** Beside counts of failures: the units that left the test unfailed, or all that were still on it. */
  survivorCount: `(${NUMBER_OF})?${UNITS_COUNTED}?(still)?${UNFAILED}${UNITS_COUNTED}?(count|qty)?
    (anzahl)?(durchläufer|intakt|io) (정상|양호|합격|생존|진행중|운전중|가동중|시험중|무고장|완료)(수|개수|대수|수량)? (正常|合格|継続中?)数?`,
  /** Beside `Left` and `Right` alone, these say how each unit is censored. */
  kindOfData: '(data|obs|observation|record)?(type|kind)',
  timeUnit: 'timeunit unit units 단위 시간단위',
  /** Known to be no status, even with just two values. */
  grouping:
    'group gruppe design variant variante lot charge los batch supplier plant bench subsetid material 그룹 설계 로트 공급사',
  /** LabVIEW's time axis, in seconds. */
  axis: 'xvalue',
  /** A recorder's channel that nobody has named. */
  channel: `(ch|chan|channel|kanal|ai|input|sensor|probe|tw|tm|ts|th|채널|센서)[a-z]?\\d* column\\d+
    (phase|strang)[uvwabc] [uvw](phase|상|相)`,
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
