import { offScreen, wording } from '../wording/wording.ts';

/** Starting a server, and reaching one. */
export const server = {
  bad_environment: offScreen<{ variable: string; allowed: string }>({
    en: (p) => `The environment variable ${p.variable} has a value that cannot be used. It takes: ${p.allowed}.`,
    ko: (p) => `환경 변수 ${p.variable}의 값을 쓸 수 없습니다. 가능한 값: ${p.allowed}.`,
  }),
  data_folder_unusable: offScreen<{ folder: string; reason: string }>({
    en: (p) => `The data folder ${p.folder} cannot be used (${p.reason}). Give --data a folder that you may write to.`,
    ko: (p) =>
      `데이터 폴더 ${p.folder}을(를) 쓸 수 없습니다(${p.reason}). 쓰기 권한이 있는 폴더를 --data로 지정하세요.`,
  }),
  data_folder_in_use: offScreen<{ folder: string; holder: string; file: string }>({
    en: (p) =>
      `${p.folder} is in use by process ${p.holder}. Stop that server first, or give --data another folder. If that process is not Motorlife, delete ${p.file}.`,
    ko: (p) =>
      `${p.folder}은(는) 프로세스 ${p.holder}이(가) 사용 중입니다. 그 서버를 먼저 멈추거나 --data에 다른 폴더를 지정하세요. 그 프로세스가 Motorlife가 아니라면 ${p.file}을(를) 지우세요.`,
  }),
  database_unusable: offScreen<{ reason: string; oldest: number }>({
    en: (p) =>
      `The database of DATABASE_URL cannot be used (${p.reason}). It must be a running PostgreSQL ${p.oldest} or later, in UTF8.`,
    ko: (p) =>
      `DATABASE_URL의 데이터베이스를 쓸 수 없습니다(${p.reason}). 실행 중인 PostgreSQL ${p.oldest} 이상이어야 하고 인코딩은 UTF8이어야 합니다.`,
  }),
  database_rights_missing: offScreen<{ role: string; statements: readonly string[] }>({
    en: (p) =>
      `The PostgreSQL role ${p.role} lacks rights that this needs. Have the database's administrator run this in that database: ${p.statements.join('; ')};`,
    ko: (p) =>
      `PostgreSQL 역할 ${p.role}에 필요한 권한이 없습니다. 데이터베이스 관리자에게 해당 데이터베이스에서 다음을 실행해 달라고 요청하세요: ${p.statements.join('; ')};`,
  }),
  database_name_taken: offScreen<{ reason: string }>({
    en: (p) =>
      `Something else in this database has a name that Motorlife needs (${p.reason}), so nothing was changed. For a new installation, use an empty database, or give the role a schema of its own with CREATE SCHEMA AUTHORIZATION and its name. For an upgrade, rename what is in the way.`,
    ko: (p) =>
      `Motorlife에 필요한 이름이 이 데이터베이스에서 이미 쓰이고 있어(${p.reason}) 아무것도 바꾸지 않았습니다. 새로 설치한다면 빈 데이터베이스를 쓰거나, CREATE SCHEMA AUTHORIZATION 뒤에 역할 이름을 적어 전용 스키마를 만들어 주세요. 업그레이드라면 겹치는 이름을 바꾸세요.`,
  }),
  embedded_database_version: offScreen<{ folder: string; found: string; needed: string }>({
    en: (p) =>
      `The database in ${p.folder} is in the format of PostgreSQL ${p.found}, and this release reads that of ${p.needed}. It was left untouched. Back it up with the release that made it, and restore the archive into a new folder.`,
    ko: (p) =>
      `${p.folder}의 데이터베이스는 PostgreSQL ${p.found} 형식인데 이 버전은 ${p.needed} 형식을 읽으므로 건드리지 않았습니다. 이 데이터베이스를 만든 버전으로 백업한 뒤 새 폴더에 복원하세요.`,
  }),
  embedded_database_damaged: offScreen<{ folder: string }>({
    en: (p) =>
      `${p.folder} is not a whole database, and was left untouched. If it was copied, copy all of it again while its server is stopped. Otherwise restore a backup into a new folder.`,
    ko: (p) =>
      `${p.folder}은(는) 온전한 데이터베이스가 아니어서 건드리지 않았습니다. 복사한 폴더라면 서버를 멈춘 상태에서 전체를 다시 복사하고, 그렇지 않다면 새 폴더에 백업을 복원하세요.`,
  }),
  database_too_new: wording<{ migration: string }>({
    en: (p) =>
      `The database was made by a newer Motorlife (${p.migration}), and was left untouched. Upgrade Motorlife.`,
    ko: (p) =>
      `더 새로운 Motorlife로 만든 데이터베이스여서(${p.migration}) 건드리지 않았습니다. Motorlife를 업그레이드하세요.`,
  }),
  database_unavailable: wording({
    en: (_, v) =>
      `The server cannot reach its database. Try again shortly. A change that was under way is stored whole or not at all, so look before you repeat ${v.either('one that has no idempotency key', 'it')}.`,
    ko: (_, v) =>
      `서버가 데이터베이스에 연결하지 못했습니다. 잠시 후 다시 시도하세요. 진행 중이던 변경은 전부 저장되었거나 전혀 저장되지 않았으므로, ${v.either('멱등성 키가 없는 변경은 ', '')}반복하기 전에 확인하세요.`,
  }),
  bucket_variable_missing: offScreen<{ variable: string; given: string }>({
    en: (p) =>
      `${p.given} is set, but a bucket also needs ${p.variable}. Set it, or unset every MOTORLIFE_S3_ variable to keep files in the data folder.`,
    ko: (p) =>
      `${p.given}이(가) 설정되어 있지만 버킷을 쓰려면 ${p.variable}도 필요합니다. 이 변수를 설정하거나, 파일을 데이터 폴더에 두려면 MOTORLIFE_S3_ 변수를 모두 해제하세요.`,
  }),
  bucket_unusable: offScreen<{ bucket: string; reason: string }>({
    en: (p) =>
      `The bucket ${p.bucket} cannot be used (${p.reason}). It must exist at MOTORLIFE_S3_ENDPOINT, in MOTORLIFE_S3_REGION, and the access key must be allowed to list, read, write and delete in it.`,
    ko: (p) =>
      `버킷 ${p.bucket}을(를) 쓸 수 없습니다(${p.reason}). 버킷이 MOTORLIFE_S3_ENDPOINT의 MOTORLIFE_S3_REGION 리전에 있어야 하고, 액세스 키에 목록 조회, 읽기, 쓰기, 삭제 권한이 있어야 합니다.`,
  }),
  bucket_unavailable: wording({
    en: (_, v) =>
      `The server cannot ${v.either('use the bucket that holds its files; its log says why. Try again shortly.', 'reach the storage that holds its files. Try again shortly, and tell an administrator if it lasts.')}`,
    ko: (_, v) =>
      `서버가 ${v.either('파일이 있는 버킷을 쓰지 못했습니다. 원인은 서버 로그에 있습니다. 잠시 후 다시 시도하세요.', '파일 저장소에 연결하지 못했습니다. 잠시 후 다시 시도하고, 계속되면 관리자에게 알리세요.')}`,
  }),
  store_differs: wording<{ id: string }>({
    en: (p, v) =>
      v.either(
        `This database's files are not in this folder or bucket, which lacks ${p.id}. Give every process the same --data folder, or the same MOTORLIFE_S3_ variables. To move the files, copy all of "files" first.`,
        'The server does not find its stored files where it looks for them. Tell an administrator.',
      ),
    ko: (p, v) =>
      v.either(
        `이 폴더나 버킷에는 이 데이터베이스의 파일이 없습니다(${p.id} 없음). 모든 프로세스에 같은 --data 폴더나 같은 MOTORLIFE_S3_ 변수를 지정하세요. 파일을 옮기려면 먼저 "files" 전체를 복사하세요.`,
        '서버가 저장된 파일을 제 위치에서 찾지 못했습니다. 관리자에게 알리세요.',
      ),
  }),
  needs_database_url: offScreen<{ what: string }>({
    en: (p) => `${p.what} needs a PostgreSQL server that other processes share. Set DATABASE_URL.`,
    ko: (p) => `${p.what}에는 여러 프로세스가 함께 쓰는 PostgreSQL 서버가 필요합니다. DATABASE_URL을 설정하세요.`,
  }),
  cannot_listen: offScreen<{ host: string; port: number; reason: string }>({
    en: (p) => `Cannot listen on ${p.host}, port ${p.port} (${p.reason}). Give another --port or --host.`,
    ko: (p) => `${p.host}의 ${p.port}번 포트를 열 수 없습니다(${p.reason}). --port나 --host를 바꾸세요.`,
  }),
  listening: offScreen<{ url: string }>({
    en: (p) => `Motorlife is listening on ${p.url} (try queries at ${p.url}/graphiql).`,
    ko: (p) => `Motorlife가 ${p.url}에서 실행 중입니다(쿼리 실행: ${p.url}/graphiql).`,
  }),
  worker_ready: wording({
    en: () => 'The worker is waiting for jobs.',
    ko: () => '워커가 작업을 기다리고 있습니다.',
  }),
  password_reset: wording<{ name: string; password: string }>({
    en: (p) => `The new password of ${p.name} is: ${p.password}`,
    ko: (p) => `${p.name}의 새 비밀번호: ${p.password}`,
  }),
  server_fault: wording<{ reference: string }>({
    en: (p, v) =>
      `The server failed through a fault of its own. ${v.either('Its log has the cause', 'Tell an administrator, who will find the cause in its log')} under ${p.reference}.`,
    ko: (p, v) =>
      `서버 내부 오류입니다. ${v.either('서버 로그에서', '관리자에게 알리세요. 서버 로그에서')} ${p.reference}(으)로 원인을 찾을 수 있습니다.`,
  }),
  server_out_of_memory: wording({
    en: () =>
      'The server ran out of memory for this. Merge equal rows with a count column, take less at a time, or ask an administrator to give the server more memory.',
    ko: () =>
      '서버의 메모리가 부족해 처리하지 못했습니다. 같은 행은 수량 열로 합치거나, 한 번에 처리하는 양을 줄이거나, 관리자에게 서버 메모리를 늘려 달라고 요청하세요.',
  }),
  disk_full: wording({
    en: (_, v) =>
      `The server's disk is full, and nothing was stored. ${v.either('Free some space', 'Ask an administrator to free some space')} there, and try again.`,
    ko: (_, v) =>
      `서버의 디스크가 가득 차서 아무것도 저장하지 못했습니다. ${v.either('공간을 확보한 뒤', '관리자에게 공간 확보를 요청한 뒤')} 다시 시도하세요.`,
  }),
  stored_file_damaged: wording<{ id: string }>({
    en: (p, v) =>
      v.either(
        `The server's stored file ${p.id} is lost or damaged. Restore it from a backup.`,
        'A stored file is lost or damaged. Ask an administrator to restore it from a backup: the server’s log names it.',
      ),
    ko: (p, v) =>
      v.either(
        `서버에 저장된 파일 ${p.id}이(가) 없어졌거나 손상되었습니다. 백업에서 복원하세요.`,
        '저장된 파일이 없어졌거나 손상되었습니다. 관리자에게 백업에서 복원해 달라고 요청하세요. 어느 파일인지는 서버 로그에 있습니다.',
      ),
  }),
  flag_needed: offScreen<{ flag: string }>({
    en: (p) => `This command needs ${p.flag}. --help shows what it takes.`,
    ko: (p) => `이 명령에는 ${p.flag}이(가) 필요합니다. --help를 참고하세요.`,
  }),
  server_unreachable: offScreen<{ url: string; reason: string }>({
    en: (p) =>
      `No Motorlife server answers at ${p.url} (${p.reason}). Check --server, and run the command again: nothing will count twice.`,
    ko: (p) =>
      `${p.url}에서 Motorlife 서버가 응답하지 않습니다(${p.reason}). --server를 확인하고 다시 실행하세요. 다시 실행해도 중복 집계되지 않습니다.`,
  }),
  server_said: wording<{ text: string }>({
    en: (p) => `The server said: ${p.text}`,
    ko: (p) => `서버 응답: ${p.text}`,
  }),
  push_target_missing: offScreen<{ name: string }>({
    en: (p) => `The server has no "${p.name}". Check the spelling, or add --create to make it.`,
    ko: (p) => `서버에 "${p.name}"이(가) 없습니다. 이름을 확인하거나 --create를 붙여 새로 만드세요.`,
  }),
  push_unit_ambiguous: offScreen<{ file: string; unit: string; dataset_unit: string; flags: readonly string[] }>({
    en: (p) =>
      `The files are imported, but no analysis was started: ${p.file} is in ${p.unit} and the dataset in ${p.dataset_unit}, so ${p.flags.join(', ')} could mean either. Write a target in the dataset's unit, as in --target b10=5000${p.dataset_unit}. Give the other settings to the API's analysisStart, which takes them in ${p.dataset_unit}.`,
    ko: (p) =>
      `파일은 가져왔지만 분석은 시작하지 않았습니다. ${p.file}의 단위는 ${p.unit}, 데이터셋의 단위는 ${p.dataset_unit}이어서 ${p.flags.join(', ')}의 단위를 알 수 없습니다. 목표는 --target b10=5000${p.dataset_unit}처럼 데이터셋의 단위를 붙여 쓰세요. 나머지 설정은 API의 analysisStart에 ${p.dataset_unit} 단위로 지정하세요.`,
  }),
  push_lost_job: wording<{ id: string }>({
    en: (p) =>
      `The server has not answered for some minutes. Its job ${p.id} may still end well: look there before you start another.`,
    ko: (p) =>
      `서버가 몇 분째 응답하지 않습니다. 작업 ${p.id}은(는) 정상적으로 끝날 수도 있으니, 새로 시작하기 전에 서버에서 확인하세요.`,
  }),
  push_cancelled: wording({
    en: () => 'The job was cancelled on the server.',
    ko: () => '서버에서 작업이 취소되었습니다.',
  }),
  pushed: wording<{ added: number; extended: number; replaced: number; unchanged: number }>({
    en: (p) => `Files: ${p.added} added, ${p.extended} extended, ${p.replaced} replaced, ${p.unchanged} unchanged.`,
    ko: (p) => `파일: 추가 ${p.added}개, 연장 ${p.extended}개, 교체 ${p.replaced}개, 변경 없음 ${p.unchanged}개.`,
  }),
  analysis_queued: wording<{ id: string }>({
    en: (p) => `The analysis is queued as job ${p.id}.`,
    ko: (p) => `분석이 작업 ${p.id}(으)로 대기열에 들어갔습니다.`,
  }),
};
