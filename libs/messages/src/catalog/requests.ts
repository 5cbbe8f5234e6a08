import { wording } from '../wording/wording.ts';

/** What a server refuses of a request. */
export const requests = {
  bad_request: wording({
    en: () => 'The request cannot be read. Send JSON in UTF-8, to a well-formed URL.',
    ko: () => '요청을 읽을 수 없습니다. 올바른 URL로 UTF-8 JSON을 보내세요.',
  }),
  body_too_large: wording<{ limit_bytes: number }>({
    en: (p) => `The request is larger than ${p.limit_bytes} bytes. Send large data as a file, to POST /files.`,
    ko: (p) => `요청이 ${p.limit_bytes}바이트보다 큽니다. 큰 데이터는 POST /files에 파일로 보내세요.`,
  }),
  upload_too_large: wording<{ limit_bytes: number }>({
    en: (p) => `The file is larger than ${p.limit_bytes} bytes. Split or gzip it, or raise MOTORLIFE_MAX_UPLOAD_BYTES.`,
    ko: (p) =>
      `파일이 ${p.limit_bytes}바이트보다 큽니다. 나누거나 gzip으로 압축하거나 MOTORLIFE_MAX_UPLOAD_BYTES를 늘리세요.`,
  }),
  upload_not_raw: wording({
    en: () =>
      'Send the file itself as the body (curl --data-binary @FILE), with no form or Content-Encoding around it.',
    ko: () => '폼이나 Content-Encoding 없이 파일 자체를 본문으로 보내세요(curl --data-binary @FILE).',
  }),
  query_too_deep: wording<{ depth: number; limit: number }>({
    en: (p) => `The query is ${p.depth} levels deep, and the limit is ${p.limit}. Split it.`,
    ko: (p) => `쿼리 깊이가 ${p.depth}단계로 한도 ${p.limit}을(를) 넘습니다. 쿼리를 나누세요.`,
  }),
  query_too_costly: wording<{ cost: number | null; limit: number }>({
    en: (p) => `The query costs more than the limit of ${p.limit}. Ask for smaller pages, or fewer computed fields.`,
    ko: (p) => `쿼리 비용이 한도 ${p.limit}을(를) 넘습니다. 페이지를 줄이거나 계산 필드를 덜 요청하세요.`,
  }),
  page_too_large: wording<{ limit: number }>({
    en: (p) => `A page holds at most ${p.limit} items. Ask for fewer, and go on with "after".`,
    ko: (p) => `한 페이지에는 최대 ${p.limit}개까지 담을 수 있습니다. 개수를 줄이고 "after"로 이어서 요청하세요.`,
  }),
  bad_cursor: wording({
    en: () => '"after" is not a cursor of this list. Use the endCursor of the page before.',
    ko: () => '"after" 값이 이 목록의 커서가 아닙니다. 이전 페이지의 endCursor를 쓰세요.',
  }),
  too_many_jobs: wording<{ limit: number }>({
    en: (p) => `You have ${p.limit} unfinished jobs, which is the limit. Wait for one, or cancel one.`,
    ko: (p) => `끝나지 않은 작업이 한도인 ${p.limit}개입니다. 끝나기를 기다리거나 하나를 취소하세요.`,
  }),
  too_many_subscriptions: wording<{ limit: number }>({
    en: (p) => `A connection carries at most ${p.limit} operations at once. End one first.`,
    ko: (p) => `연결 하나에서 동시에 최대 ${p.limit}개까지 실행할 수 있습니다. 먼저 하나를 끝내세요.`,
  }),
  mutation_over_socket: wording({
    en: () => 'The WebSocket takes no mutations. Send them by POST.',
    ko: () => 'WebSocket으로는 뮤테이션을 보낼 수 없습니다. POST로 보내세요.',
  }),
  took_too_long: wording<{ seconds: number }>({
    en: (p) => `This was stopped after ${p.seconds} seconds. Ask for less at a time.`,
    ko: (p) => `${p.seconds}초가 지나 중단했습니다. 한 번에 요청하는 양을 줄이세요.`,
  }),
  not_found: wording<{ type: string; id: string }>({
    en: (p) => `There is no ${p.type} "${p.id}". Check that it is from this server.`,
    ko: (p) => `${p.type} "${p.id}"을(를) 찾을 수 없습니다. 이 서버의 것이 맞는지 확인하세요.`,
  }),
  invalid_value: wording<{ field: string; value: string; allowed: string }>({
    en: (p) => `${p.field} cannot be ${p.value}. It takes: ${p.allowed}.`,
    ko: (p) => `${p.field}에 ${p.value} 값은 쓸 수 없습니다. 가능한 값: ${p.allowed}.`,
  }),
  bad_name: wording<{ field: string; longest: number }>({
    en: (p) => `${p.field} needs 1 to ${p.longest} characters, on one line.`,
    ko: (p) => `${p.field}은(는) 한 줄로 1자 이상 ${p.longest}자 이하여야 합니다.`,
  }),
  bad_text: wording<{ field: string }>({
    en: (p) => `${p.field} holds a NUL or a broken character. Remove it.`,
    ko: (p) => `${p.field}에 NUL이나 깨진 문자가 있습니다. 해당 문자를 지우세요.`,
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
    en: (p) => `The idempotency key "${p.key}" was used for another request. Give each request a key of its own.`,
    ko: (p) => `멱등 키 "${p.key}"은(는) 다른 요청에 이미 쓰였습니다. 요청마다 다른 키를 쓰세요.`,
  }),
};
