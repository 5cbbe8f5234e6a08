import { translated } from '../../shared/words/language.ts';

const en = {
  tagline: 'How long will the design last?',
  signIn: 'Sign in',
  password: 'Password',
  passwordRule: 'At least 12 characters.',
  newPassword: 'New password',
  repeat: 'The same again',
  differs: 'The two passwords differ.',
  ended: 'Your session has ended',
  endedNote: (name: string) => `Sign in again as ${name}, and go on where you were. What you typed is still there.`,
  endedDemoNote: 'Open the link that the server printed at its latest start, in another tab. This page then goes on.',
  otherAccount: 'Use another account',
  forgot: 'Forgot your password? An administrator can set a new one.',
  demoLink: 'The server printed a link that signs in to the demo.',
  setup: 'Make the first administrator',
  setupNote: 'This server has no account yet. The one that you make here can add the others.',
  code: 'One-time code',
  codeNote: 'The server printed it when it started, as part of a link.',
  create: 'Make the account',
};

const ko: typeof en = {
  tagline: '이 설계는 얼마나 오래갈까요?',
  signIn: '로그인',
  password: '비밀번호',
  passwordRule: '12자 이상이어야 합니다.',
  newPassword: '새 비밀번호',
  repeat: '비밀번호 확인',
  differs: '두 비밀번호가 서로 다릅니다.',
  ended: '로그인이 만료되었습니다',
  endedNote: (name) =>
    `${name} 계정으로 다시 로그인하면 하던 작업을 이어서 할 수 있습니다. 입력한 내용은 그대로 있습니다.`,
  endedDemoNote:
    '서버가 마지막으로 시작할 때 출력한 링크를 다른 탭에서 여세요. 그러면 이 페이지를 이어서 쓸 수 있습니다.',
  otherAccount: '다른 계정으로 로그인',
  forgot: '비밀번호를 잊었다면 관리자가 새로 설정해 줄 수 있습니다.',
  demoLink: '서버가 출력한 링크를 열면 데모에 바로 로그인됩니다.',
  setup: '첫 관리자 만들기',
  setupNote: '이 서버에는 아직 계정이 없습니다. 여기서 만든 계정으로 다른 계정을 추가할 수 있습니다.',
  code: '일회용 코드',
  codeNote: '서버가 시작할 때 출력한 링크에 들어 있습니다.',
  create: '계정 만들기',
};

export const accountWords = translated({ en, ko });
