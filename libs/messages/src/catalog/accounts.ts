import { formatList } from '../wording/format.ts';
import { accountRoleName } from '../wording/names.ts';
import { offScreen, wording } from '../wording/wording.ts';

/** Who may do what on a server. */
export const accounts = {
  not_signed_in: wording({
    en: (_, v) =>
      v.either(
        'Sign in, or send an API token as "Authorization: Bearer TOKEN".',
        'You are not signed in, or your session has ended. Sign in again.',
      ),
    ko: (_, v) =>
      v.either(
        '로그인하거나 API 토큰을 "Authorization: Bearer TOKEN" 형식으로 보내세요.',
        '로그인하지 않았거나 세션이 끝났습니다. 다시 로그인하세요.',
      ),
  }),
  wrong_token: wording({
    en: () => 'This token is unknown, expired or revoked. Make a new one.',
    ko: () => '알 수 없거나 만료되었거나 폐기된 토큰입니다. 새 토큰을 만드세요.',
  }),
  basic_needs_read_only: offScreen({
    en: () =>
      'Only a read-only token works as the password of HTTP Basic. Make one, or send this one as a Bearer token.',
    ko: () =>
      'HTTP Basic의 비밀번호로는 읽기 전용 토큰만 쓸 수 있습니다. 읽기 전용 토큰을 만들거나 Bearer 토큰으로 보내세요.',
  }),
  cross_site_request: wording({
    en: (_, v) =>
      v.either(
        'A page of another site may not use a session here. Send an API token instead.',
        'This request seems to come from a page of another site. Open Motorlife at its own address. If you have, ask an administrator to check the proxy in front of it.',
      ),
    ko: (_, v) =>
      v.either(
        '다른 사이트의 페이지에서는 세션을 쓸 수 없습니다. API 토큰을 보내세요.',
        '다른 사이트의 페이지에서 온 요청으로 보입니다. Motorlife의 원래 주소로 접속하세요. 이미 그렇게 했다면 관리자에게 프록시 설정 확인을 요청하세요.',
      ),
  }),
  forbidden: wording<{ role: string; needed: string }>({
    en: (p, v) =>
      `This needs the role ${accountRoleName(v, p.needed)}, and yours is ${accountRoleName(v, p.role)}. An administrator can change it.`,
    ko: (p, v) =>
      `${accountRoleName(v, p.needed)} 역할이 필요한데 현재 역할은 ${accountRoleName(v, p.role)}입니다. 관리자에게 변경을 요청하세요.`,
  }),
  token_read_only: wording({
    en: () => 'This token only reads. Use one that may write.',
    ko: () => '읽기 전용 토큰입니다. 쓰기가 가능한 토큰을 사용하세요.',
  }),
  token_needs_session: wording({
    en: () => 'A token cannot make another. Sign in with your password first.',
    ko: () => '토큰으로는 다른 토큰을 만들 수 없습니다. 먼저 비밀번호로 로그인하세요.',
  }),
  admin_token_has_no_account: offScreen({
    en: () => 'MOTORLIFE_ADMIN_TOKEN belongs to no account. Name the account that this is for, or sign in as it.',
    ko: () => 'MOTORLIFE_ADMIN_TOKEN은 어느 계정에도 속하지 않습니다. 대상 계정을 지정하거나 그 계정으로 로그인하세요.',
  }),
  name_reserved: wording<{ name: string }>({
    en: (p) => `In the audit trail, "${p.name}" stands for the server itself. Choose another name.`,
    ko: (p) => `감사 추적에서 서버 자신을 가리키는 이름("${p.name}")은 쓸 수 없습니다. 다른 이름을 고르세요.`,
  }),
  not_yours: wording({
    en: () => 'This belongs to another account. Its owner or an administrator can do it.',
    ko: () => '다른 계정의 항목입니다. 소유자나 관리자만 할 수 있습니다.',
  }),
  tokens_revoked: wording<{ name: string; tokens: readonly string[] }>({
    en: (p) => `The tokens of ${p.name} were revoked, and must be made again: ${formatList(p.tokens)}`,
    ko: (p) => `${p.name}의 토큰을 폐기했으므로 다시 만들어야 합니다: ${formatList(p.tokens)}`,
  }),
  wrong_password: wording({
    en: () => 'The name or the password is wrong. An administrator can set a new password.',
    ko: () => '이름이나 비밀번호가 맞지 않습니다. 관리자가 비밀번호를 새로 설정할 수 있습니다.',
  }),
  bad_password: wording<{ shortest: number; longest: number }>({
    en: (p) => `A password needs ${p.shortest} to ${p.longest} characters.`,
    ko: (p) => `비밀번호는 ${p.shortest}자 이상 ${p.longest}자 이하여야 합니다.`,
  }),
  too_many_attempts: wording<{ seconds: number }>({
    en: (p) => `Too many wrong passwords. Try again in ${p.seconds} seconds.`,
    ko: (p) => `비밀번호를 너무 많이 틀렸습니다. ${p.seconds}초 뒤에 다시 시도하세요.`,
  }),
  wrong_setup_code: wording({
    en: () =>
      'This code is wrong, or was used already. The server prints one at each start until it has an administrator.',
    ko: () => '코드가 틀렸거나 이미 사용되었습니다. 관리자가 생길 때까지 서버가 시작할 때마다 코드를 출력합니다.',
  }),
  last_administrator: wording({
    en: () => 'This is the only administrator. Make another first.',
    ko: () => '유일한 관리자입니다. 먼저 다른 관리자를 만드세요.',
  }),
};
