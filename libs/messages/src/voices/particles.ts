/** Korean particles, as they are written after a final consonant and after a vowel. */
const PARTICLES = [
  ['을', '를'],
  ['은', '는'],
  ['이', '가'],
  ['과', '와'],
  ['으로', '로'],
  ['이나', '나'],
] as const;

const UNDECIDED = String.raw`을\(를\)|은\(는\)|이\(가\)|과\(와\)|와\(과\)|\(으\)로`;
const AFTER_LABEL = new RegExp(`(“[^“”]*”(?: 값)?)(${UNDECIDED}|${PARTICLES.flat().join('|')})(?=[\\s,.]|$)`, 'g');
const AFTER_HANGUL = new RegExp(`([가-힣]"?)(${UNDECIDED})`, 'g');

const FIRST_SYLLABLE = 0xac00;
const FINALS = 28;
const FINAL_RIEUL = 8;

/** The number of a word's final consonant, 0 for none, or null if its spelling does not tell. */
function finalOf(word: string): number | null {
  // A remark in brackets is not read out.
  const last = word.replace(/\s*(\([^()]*\))?["”]?$/, '').at(-1) ?? '';
  if (last === 'β') return 0;
  return /[가-힣]/.test(last) ? (last.charCodeAt(0) - FIRST_SYLLABLE) % FINALS : null;
}

function withParticle(_: string, word: string, written: string): string {
  const bare = written.replace(/\([^()]*\)/, '');
  const [afterConsonant, afterVowel] = PARTICLES.find((forms) => forms.some((form) => form === bare))!;
  const final = finalOf(word);
  if (final === null) {
    const isPrefixed = afterConsonant.length > 1;
    return word + (isPrefixed ? `(${afterConsonant[0]})${afterVowel}` : `${afterConsonant}(${afterVowel})`);
  }
  const takesVowelForm = final === 0 || (final === FINAL_RIEUL && afterVowel === '로');
  return word + (takesVowelForm ? afterVowel : afterConsonant);
}

/** An entry writes the particle that suits a flag, or both forms. This puts in the one that suits the label. */
export const fitParticles = (sentence: string): string =>
  sentence.replace(AFTER_LABEL, withParticle).replace(AFTER_HANGUL, withParticle);
