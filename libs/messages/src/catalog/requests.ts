import { adviceFor } from '../wording/allowed.ts';
import { formatBytes } from '../wording/format.ts';
import { fieldName, thingName } from '../wording/names.ts';
import { offScreen, wording } from '../wording/wording.ts';

/** A list of words in `allowed` is a program's, but for a log's channels, which are the user's own headers. */
const otherValue = (p: { field: string; allowed: string }, lead: string, otherwise: string): string =>
  p.field.endsWith('channel') ? `${lead} ${p.allowed}.` : otherwise;

/** A page meets these limits only where they have been set below their defaults. */
const OVER_A_LIMIT = {
  en: 'This page asks for more than the server’s limits allow. Ask an administrator to raise them.',
  ko: '이 페이지가 서버의 한도보다 많은 내용을 요청했습니다. 관리자에게 한도를 늘려 달라고 요청하세요.',
};

/** What a server refuses of a request. */
export const requests = {
  /** The screen shows this in place of an entry that no page should meet. */
  page_out_of_date: wording({
    en: () =>
      'The server could not take what this page sent. Load the page again, since Motorlife may have been updated. If it happens again, tell an administrator.',
    ko: () =>
      '이 페이지가 보낸 요청을 서버가 처리하지 못했습니다. Motorlife가 업데이트되었을 수 있으니 페이지를 새로 고치세요. 계속되면 관리자에게 알리세요.',
  }),
  bad_request: offScreen({
    en: () => 'The request cannot be read. Send JSON in UTF-8, to a well-formed URL.',
    ko: () => '요청을 읽을 수 없습니다. 올바른 URL로 UTF-8 JSON을 보내세요.',
  }),
  body_too_large: wording<{ limit_bytes: number }>({
    en: (p, v) =>
      v.either(
        `The request is larger than ${p.limit_bytes} bytes. Send large data as a file, to POST /files.`,
        `This is more than the server takes at once (${formatBytes(p.limit_bytes)}). Enter less at a time, or import the data as a file.`,
      ),
    ko: (p, v) =>
      v.either(
        `요청이 ${p.limit_bytes}바이트보다 큽니다. 큰 데이터는 POST /files에 파일로 보내세요.`,
        `서버가 한 번에 받는 양(${formatBytes(p.limit_bytes)})을 넘습니다. 나누어 입력하거나 파일로 가져오세요.`,
      ),
  }),
  upload_too_large: wording<{ file: string; limit_bytes: number }>({
    en: (p, v) =>
      v.either(
        `${p.file} is larger than ${p.limit_bytes} bytes. Split or gzip it, or raise MOTORLIFE_MAX_UPLOAD_BYTES.`,
        `${p.file} is larger than this server takes (${formatBytes(p.limit_bytes)}). Split or gzip it, or ask an administrator to raise the limit.`,
      ),
    ko: (p, v) =>
      v.either(
        `${p.file}이(가) ${p.limit_bytes}바이트보다 큽니다. 나누거나 gzip으로 압축하거나 MOTORLIFE_MAX_UPLOAD_BYTES를 늘리세요.`,
        `${p.file}이(가) 이 서버의 한도(${formatBytes(p.limit_bytes)})보다 큽니다. 나누거나 gzip으로 압축하거나 관리자에게 한도를 늘려 달라고 요청하세요.`,
      ),
  }),
  subscription_needs_socket: offScreen({
    en: () => 'A subscription needs a WebSocket. Connect to /graphql with graphql-ws, or repeat a query instead.',
    ko: () => '구독에는 WebSocket이 필요합니다. graphql-ws로 /graphql에 연결하거나, 대신 쿼리를 주기적으로 보내세요.',
  }),
  null_not_allowed: offScreen<{ variable: string }>({
    en: (p) => `${p.variable} is null where a value is needed. Give it one, or leave it out to get the default.`,
    ko: (p) => `값이 필요한 자리에 쓰인 ${p.variable}이(가) null입니다. 값을 지정하거나, 기본값을 쓰려면 생략하세요.`,
  }),
  number_too_large: wording<{ field: string }>({
    en: () => 'This number is too large to compute with. Check its exponent.',
    ko: () => '계산할 수 없을 만큼 큰 수입니다. 지수를 확인하세요.',
  }),
  upload_not_raw: offScreen({
    en: () =>
      'Send the file itself as the body (curl --data-binary @FILE), with no form or Content-Encoding around it.',
    ko: () => '폼이나 Content-Encoding 없이 파일 자체를 본문으로 보내세요(curl --data-binary @FILE).',
  }),
  query_too_deep: wording<{ depth: number; limit: number }>({
    en: (p, v) =>
      v.either(`The query is ${p.depth} levels deep, and the limit is ${p.limit}. Split it.`, OVER_A_LIMIT.en),
    ko: (p, v) =>
      v.either(`쿼리 깊이가 ${p.depth}단계로 한도 ${p.limit}을(를) 넘습니다. 쿼리를 나누세요.`, OVER_A_LIMIT.ko),
  }),
  query_too_costly: wording<{ cost: number | null; limit: number }>({
    en: (p, v) =>
      v.either(
        `The query costs more than the limit of ${p.limit}. Ask for smaller pages, or fewer computed fields.`,
        'This page asks for more than the server allows at once. Show less at a time, or ask an administrator to raise the limit.',
      ),
    ko: (p, v) =>
      v.either(
        `쿼리 비용이 한도 ${p.limit}을(를) 넘습니다. 페이지를 줄이거나 계산 필드를 덜 요청하세요.`,
        '이 페이지가 서버의 한도보다 많은 내용을 한 번에 요청했습니다. 표시할 항목을 줄이거나 관리자에게 한도를 늘려 달라고 요청하세요.',
      ),
  }),
  page_too_large: wording<{ limit: number }>({
    en: (p, v) =>
      v.either(`A page holds at most ${p.limit} items. Ask for fewer, and go on with "after".`, OVER_A_LIMIT.en),
    ko: (p, v) =>
      v.either(
        `한 페이지에는 최대 ${p.limit}개까지 담을 수 있습니다. 개수를 줄이고 "after"로 이어서 요청하세요.`,
        OVER_A_LIMIT.ko,
      ),
  }),
  bad_cursor: offScreen({
    en: () => '"after" is not a cursor of this list. Use the endCursor of the page before.',
    ko: () => '"after" 값이 이 목록의 커서가 아닙니다. 이전 페이지의 endCursor를 쓰세요.',
  }),
  too_many_jobs: wording<{ limit: number }>({
    en: (p) => `You have ${p.limit} unfinished jobs, which is the limit. Wait for one, or cancel one.`,
    ko: (p) => `끝나지 않은 작업이 한도인 ${p.limit}개입니다. 끝나기를 기다리거나 하나를 취소하세요.`,
  }),
  too_many_subscriptions: wording<{ limit: number }>({
    en: (p, v) =>
      v.either(
        `A connection carries at most ${p.limit} operations at once. End one first.`,
        'This page follows more jobs than the server allows. Load it again.',
      ),
    ko: (p, v) =>
      v.either(
        `연결 하나에서 동시에 최대 ${p.limit}개까지 실행할 수 있습니다. 먼저 하나를 끝내세요.`,
        '이 페이지가 서버의 한도보다 많은 작업을 지켜보고 있습니다. 페이지를 새로 고치세요.',
      ),
  }),
  mutation_over_socket: offScreen({
    en: () => 'The WebSocket takes no mutations. Send them by POST.',
    ko: () => 'WebSocket으로는 뮤테이션을 보낼 수 없습니다. POST로 보내세요.',
  }),
  took_too_long: wording<{ seconds: number }>({
    en: (p) => `This was stopped after ${p.seconds} seconds. Ask for less at a time.`,
    ko: (p) => `${p.seconds}초가 지나 중단했습니다. 한 번에 요청하는 양을 줄이세요.`,
  }),
  client_left: wording({
    en: () => 'This was stopped, since the connection closed before the answer.',
    ko: () => '응답하기 전에 연결이 끊어져 중단했습니다.',
  }),
  not_found: wording<{ type: string; id: string }>({
    en: (p, v) =>
      v.either(
        `There is no ${p.type} "${p.id}". Check that it is from this server.`,
        `This server has no such ${thingName(v, p.type)}. Load the page again, or check that the link is whole and of this server.`,
      ),
    ko: (p, v) =>
      v.either(
        `${p.type} "${p.id}"을(를) 찾을 수 없습니다. 이 서버의 것이 맞는지 확인하세요.`,
        `이 서버에서 해당 ${thingName(v, p.type)}을(를) 찾을 수 없습니다. 페이지를 새로 고치거나, 링크가 온전하고 이 서버의 것인지 확인하세요.`,
      ),
  }),
  invalid_value: wording<{ field: string; value: string; allowed: string }>({
    en: (p, v) =>
      v.either(
        `${p.field} cannot be ${p.value}. It takes: ${p.allowed}.`,
        `${fieldName(v, p.field)} cannot have this value. ${adviceFor(p.allowed, 'en') ?? otherValue(p, 'Choose one of:', 'Check it, and try again.')}`,
      ),
    ko: (p, v) =>
      v.either(
        `${p.field}에 ${p.value} 값은 쓸 수 없습니다. 가능한 값: ${p.allowed}.`,
        `${fieldName(v, p.field)}에 쓸 수 없는 값입니다. ${adviceFor(p.allowed, 'ko') ?? otherValue(p, '다음 중에서 고르세요:', '확인한 뒤 다시 시도하세요.')}`,
      ),
  }),
  bad_name: wording<{ field: string; longest: number }>({
    en: (p, v) => `${fieldName(v, p.field)} needs 1 to ${p.longest} characters, on one line.`,
    ko: (p, v) => `${fieldName(v, p.field)}은(는) 한 줄로 1자 이상 ${p.longest}자 이하여야 합니다.`,
  }),
  bad_text: wording<{ field: string }>({
    en: (p, v) =>
      `${fieldName(v, p.field)} holds ${v.either('a NUL or a broken character. Remove it.', 'an invisible or broken character. Type it again, without pasting.')}`,
    ko: (p, v) =>
      `${fieldName(v, p.field)}에 ${v.either('NUL이나 깨진 문자가 있습니다. 해당 문자를 지우세요.', '보이지 않거나 깨진 문자가 있습니다. 붙여 넣지 말고 다시 입력하세요.')}`,
  }),
  reason_needed: wording<{ longest: number }>({
    en: (p) => `Give a reason, of up to ${p.longest} characters.`,
    ko: (p) => `사유를 ${p.longest}자 이내로 적으세요.`,
  }),
  name_taken: wording<{ name: string }>({
    en: (p) => `"${p.name}" exists already. Use that one, or choose another name.`,
    ko: (p) => `"${p.name}"은(는) 이미 있습니다. 그것을 쓰거나 다른 이름을 고르세요.`,
  }),
  key_reused: wording<{ key: string }>({
    en: (p, v) =>
      v.either(
        `The idempotency key "${p.key}" was used for another request. Give each request a key of its own.`,
        'Your earlier try did arrive, with the values that it had. Load the page again, and look at it before you repeat it.',
      ),
    ko: (p, v) =>
      v.either(
        `멱등 키 "${p.key}"은(는) 다른 요청에 이미 쓰였습니다. 요청마다 다른 키를 쓰세요.`,
        '앞서 보낸 내용이 그때의 값으로 이미 처리되었습니다. 페이지를 새로 고쳐 확인한 뒤 필요하면 다시 입력하세요.',
      ),
  }),
};
