import { formatCount } from '../wording/format.ts';
import { offScreen, wording } from '../wording/wording.ts';

/** Backing up, restoring, and keeping the demo apart. */
export const backup = {
  nothing_stored: offScreen<{ folder: string }>({
    en: (p) =>
      `There is no Motorlife database here. Give the --data folder (now ${p.folder}) and the DATABASE_URL that the server has.`,
    ko: (p) =>
      `여기에는 Motorlife 데이터베이스가 없습니다. 서버와 같은 --data 폴더(현재 ${p.folder})와 DATABASE_URL을 지정하세요.`,
  }),
  database_not_upgraded: wording({
    en: () => 'The database is that of an older Motorlife. Start the server once, which upgrades it, and check again.',
    ko: () => '이전 버전 Motorlife의 데이터베이스입니다. 서버를 한 번 시작해 업그레이드한 뒤 다시 검증하세요.',
  }),
  server_broke_off: wording<{ folder: string }>({
    en: (p) =>
      `The server that holds ${p.folder} broke off, and nothing was written. Its log may have the cause. Run the command again.`,
    ko: (p) =>
      `${p.folder}을(를) 사용 중인 서버가 도중에 끊어 아무것도 저장하지 않았습니다. 서버 로그를 확인하고 다시 실행하세요.`,
  }),
  archive_needed: wording<{ command: string }>({
    en: (p) => `Name the archive, as in: motorlife ${p.command} motorlife.tar`,
    ko: (p) => `백업 파일 이름을 지정하세요. 예: motorlife ${p.command} motorlife.tar`,
  }),
  archive_exists: wording<{ file: string }>({
    en: (p) =>
      `${p.file} exists, and a backup never overwrites. Give the name of a new file, such as one with today's date.`,
    ko: (p) => `${p.file}이(가) 이미 있습니다. 백업은 덮어쓰지 않으므로 오늘 날짜를 넣는 등 새 파일 이름을 지정하세요.`,
  }),
  not_archive: wording<{ file: string }>({
    en: (p) =>
      `${p.file} is not an archive that motorlife backup made. If it was compressed, unpack it to the .tar file first.`,
    ko: (p) => `${p.file}은(는) motorlife backup으로 만든 백업 파일이 아닙니다. 압축했다면 먼저 .tar 파일로 푸세요.`,
  }),
  archive_damaged: wording<{ file: string }>({
    en: (p) => `${p.file} is cut short or damaged, and nothing was restored. Copy it again, or take another backup.`,
    ko: (p) => `${p.file}이(가) 잘렸거나 손상되어 아무것도 복원하지 않았습니다. 다시 복사하거나 다른 백업을 쓰세요.`,
  }),
  target_not_empty: offScreen({
    en: () =>
      'The database to restore into is not empty, and was left untouched. Give --data a new folder, or DATABASE_URL a new database.',
    ko: () =>
      '복원할 데이터베이스가 비어 있지 않아 건드리지 않았습니다. --data에 새 폴더를, 또는 DATABASE_URL에 새 데이터베이스를 지정하세요.',
  }),
  backed_up: wording<{ file: string; files: number; checkpoint: string | null }>({
    en: (p) =>
      `Wrote ${p.file}, and read it back. Stored files: ${formatCount(p.files)}.${p.checkpoint ? ` Keep its checkpoint elsewhere: ${p.checkpoint}` : ''}`,
    ko: (p) =>
      `${p.file}을(를) 저장하고 다시 읽어 확인했습니다. 저장 파일: ${formatCount(p.files)}개.${p.checkpoint ? ` 체크포인트를 따로 보관하세요: ${p.checkpoint}` : ''}`,
  }),
  backup_incomplete: offScreen({
    en: () =>
      'The archive lacks the files named above. Check that --data, or the bucket, is the one that the server uses.',
    ko: () => '위의 파일은 백업에 들어 있지 않습니다. --data 또는 버킷이 서버가 쓰는 것과 같은지 확인하세요.',
  }),
  backup_not_private: wording<{ file: string }>({
    en: (p) =>
      `Windows did not keep ${p.file} to its owner. It holds all the data and the hashes of passwords, so move it to where others cannot read it.`,
    ko: (p) =>
      `Windows에서 ${p.file}의 접근 권한을 소유자로 제한하지 못했습니다. 모든 데이터와 비밀번호 해시가 들어 있으니 다른 사람이 읽을 수 없는 곳으로 옮기세요.`,
  }),
  restored: wording<{ file: string }>({
    en: (p) => `Restored ${p.file}. Passwords and tokens work as before, but people must sign in again.`,
    ko: (p) => `${p.file}을(를) 복원했습니다. 비밀번호와 토큰은 그대로이며, 사용자는 다시 로그인해야 합니다.`,
  }),
  demo_folder: offScreen<{ folder: string }>({
    en: (p) =>
      `${p.folder} holds demo data, which must not mix with real data. Give --data another folder, or open it with serve --demo.`,
    ko: (p) =>
      `${p.folder}에는 데모 데이터가 있으며 실제 데이터와 섞을 수 없습니다. --data에 다른 폴더를 지정하거나 serve --demo로 여세요.`,
  }),
  not_demo_folder: offScreen<{ folder: string }>({
    en: (p) =>
      `${p.folder} is not empty, and demo data must not mix with real data. Give --data a new folder, or leave out --demo.`,
    ko: (p) =>
      `${p.folder}은(는) 비어 있지 않으며 데모 데이터를 실제 데이터와 섞을 수 없습니다. --data에 새 폴더를 지정하거나 --demo를 빼세요.`,
  }),
  demo_starting: wording<{ folder: string }>({
    en: (p) => `Starting the demo in ${p.folder}. The first start makes its data, which takes a moment.`,
    ko: (p) => `${p.folder}에서 데모를 시작합니다. 처음에는 데이터를 만드느라 잠시 걸립니다.`,
  }),
  demo_link: wording<{ link: string }>({
    en: (p) => `Open this link to sign in to the demo. Ctrl+C stops the server.\n\n  ${p.link}\n`,
    ko: (p) => `다음 링크를 열면 데모에 로그인됩니다. 서버를 멈추려면 Ctrl+C를 누르세요.\n\n  ${p.link}\n`,
  }),
  setup_link: wording<{ link: string }>({
    en: (p) => `There is no administrator yet. Open this link to make the first. It works once.\n\n  ${p.link}\n`,
    ko: (p) => `아직 관리자가 없습니다. 다음 일회용 링크를 열어 첫 관리자를 만드세요.\n\n  ${p.link}\n`,
  }),
};
