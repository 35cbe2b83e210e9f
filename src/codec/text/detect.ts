/** Guesses the encoding of bytes: by the BOM, checked against what follows; then by validity; then by statistics. */
import { LIMITS } from '../limits.ts';
import type { Order } from '../order.ts';
import { count } from '../wording.ts';
import {
  bomEncodings,
  bomOf,
  findEncoding,
  loadEncoding,
  UNICODE_ENCODINGS,
  type Encoding,
} from './encoding.ts';
import { loadAssessor, type Assessment } from './plausibility.ts';

export interface TextGuess {
  format: string;
  order?: Order;
  bom: boolean;
  /** The format and order as one label, such as `utf-16le`. */
  encoding: string;
  reason: string;
}

interface Candidate extends Assessment {
  encoding: Encoding;
}

type Assess = (encoding: Encoding) => Candidate;

/** Encodings that chardet does not know or often misses. */
const UNSUGGESTED = [
  'windows-1252',
  'windows-1251',
  'ibm866',
  'windows-874',
  'ibm437',
  'ibm037',
  'shift_jis',
  'gbk',
  'euc-kr',
  'big5',
  'euc-jp',
];
const MOST_GUESSES = 5;

function guess({ encoding }: Candidate, reason: string, bom = false): TextGuess {
  return {
    format: encoding.id,
    ...(encoding.format.unit > 1 && { order: encoding.order }),
    bom,
    encoding: encoding.label,
    reason,
  };
}

const flaws = (candidate: Candidate) => candidate.faults + candidate.junk;
const butFor = ({ faults }: Candidate) => (faults ? `, but for ${count(faults, 'invalid sequence')}` : '');

/** A little damage is allowed, and a terminating NUL. */
function isClean(candidate: Candidate, share = 0.02): boolean {
  return flaws(candidate) <= Math.max(candidate.characters * share, candidate.characters >= 6 ? 1 : 0);
}

/** Whether it is cheaper to describe as text than as raw bytes, by more than chance would give. */
function beatsNoise({ bits, repeats, characters }: Candidate, size: number, marginBits = 5): boolean {
  return characters > 1 && bits <= size * 7.4 - marginBits && repeats <= Math.max(2, characters * 0.7);
}

/** One word of Latin letters, at least half of them ASCII. A few bytes of a number seldom have that shape. */
function isShortWord(sample: Uint8Array): boolean {
  if (sample.length > 16) return false;
  const ascii = sample.filter((byte) => byte < 0x80).length;
  return ascii * 2 >= sample.length && /^[A-Za-zÀ-ÿ][a-zß-ÿ]{2,}$/.test(String.fromCharCode(...sample));
}

function byBom(sample: Uint8Array, assess: Assess, asUtf8: Candidate): TextGuess[] {
  return bomEncodings(sample)
    .map(assess)
    .filter((candidate) => {
      const { unit } = candidate.encoding.format;
      // A UTF-16 BOM glued to 8-bit text is valid too, as ideographs.
      const glued =
        unit === 2 &&
        sample.length > 12 &&
        asUtf8.junk === 0 &&
        asUtf8.faults === 2 &&
        asUtf8.bits - 48 < candidate.bits * 0.8;
      const legacyAfter = unit === 1 && candidate.faults > 1 && candidate.nonAscii === 0;
      const tolerated = Math.max(
        2,
        candidate.characters * (beatsNoise(candidate, sample.length) ? 0.3 : 0.03),
      );
      return !glued && !legacyAfter && flaws(candidate) <= tolerated;
    })
    .sort((a, b) => a.faults - b.faults)
    .map((candidate) => {
      const follows =
        sample.length > bomOf(candidate.encoding).length
          ? `, and what follows is valid${butFor(candidate)}`
          : '';
      return guess(candidate, `it starts with this encoding’s BOM${follows}`, true);
    });
}

/** chardet's letter statistics rank these. The model of writing overrules it only by a wide margin. */
async function legacyCandidates(sample: Uint8Array, assess: Assess): Promise<Candidate[]> {
  const { analyse } = await import('chardet');
  const confidences = new Map<string, number>();
  for (const { name, confidence } of analyse(sample)) {
    const label = /^(utf|ascii)/i.test(name) ? undefined : findEncoding(name)?.label;
    if (label && !confidences.has(label)) confidences.set(label, confidence);
  }
  const encodings = await Promise.all(
    [...new Set([...confidences.keys(), ...UNSUGGESTED])].map(loadEncoding),
  );
  const marginBits = isShortWord(sample) ? 0 : undefined;
  const all = encodings
    .map(assess)
    .filter((candidate) => isClean(candidate) && beatsNoise(candidate, sample.length, marginBits));
  const fewest = Math.min(...all.map(flaws));
  const cheapest = Math.min(...all.map(({ bits }) => bits));
  const highBytes = sample.filter((byte) => byte > 0x7f).length;
  const margin = ({ encoding }: Candidate) =>
    4 + highBytes * ((confidences.get(encoding.label) ?? 0) > 10 ? 1.25 : 0.4);
  const isDoubtful = (candidate: Candidate) =>
    Number(flaws(candidate) > fewest || candidate.bits > cheapest + margin(candidate));
  return all.sort((a, b) => isDoubtful(a) - isDoubtful(b) || isDoubtful(a) * (a.bits - b.bits));
}

async function withoutBom(sample: Uint8Array, assess: Assess, asUtf8: Candidate): Promise<TextGuess[]> {
  const valid = asUtf8.faults === 0 && isClean(asUtf8, 0.05);
  const narrow: { candidate: Candidate; reason: string }[] = [];
  const add = (candidate: Candidate, reason: string) => narrow.push({ candidate, reason });

  if (valid && asUtf8.nonAscii === 0) {
    const japanese = assess(await loadEncoding('iso-2022-jp'));
    if (japanese.nonAscii > 0 && japanese.faults === 0)
      add(japanese, 'it has this encoding’s escape sequences, and is valid');
    add(asUtf8, 'every byte is ASCII, which UTF-8 and most legacy encodings read alike');
  } else {
    const damaged = asUtf8.nonAscii > asUtf8.faults && isClean(asUtf8, 0.1);
    if (valid || damaged)
      add(asUtf8, `its multi-byte sequences are valid UTF-8${butFor(asUtf8)}, which is unlikely by chance`);
    for (const legacy of await legacyCandidates(sample, assess))
      add(legacy, `it is valid${butFor(legacy)}, and the statistics of its letters fit`);
    if (!valid && !damaged && isClean(asUtf8) && beatsNoise(asUtf8, sample.length))
      add(asUtf8, `it is valid UTF-8${butFor(asUtf8)}`);
  }

  const wide = UNICODE_ENCODINGS.filter(({ format }) => format.unit > 1)
    .map(assess)
    .filter(
      (candidate) =>
        isClean(candidate) && beatsNoise(candidate, Math.min(sample.length, 2 * candidate.characters)),
    )
    .sort((a, b) => a.bits - b.bits);
  // Short 8-bit text can spell a few ideographs by chance, so a wide encoding has to win by a margin.
  const toBeat = (narrow[0]?.candidate.bits ?? Infinity) - (valid ? 10 : 2);
  const wideGuess = (candidate: Candidate) =>
    guess(
      candidate,
      `it is valid${butFor(candidate)}, and its characters are common ones that belong together`,
    );
  return [
    ...wide.filter(({ bits }) => bits < toBeat).map(wideGuess),
    ...narrow.map(({ candidate, reason }) => guess(candidate, reason)),
    ...wide.filter(({ bits }) => bits >= toBeat).map(wideGuess),
  ];
}

/** The likely encodings, best first. Empty for binary data. Only the first `LIMITS.detectionBytes` count. */
export async function detectText(bytes: Uint8Array): Promise<TextGuess[]> {
  if (bytes.length === 0) return [];
  const sample = bytes.subarray(0, LIMITS.detectionBytes);
  const assessor = await loadAssessor();
  const assess: Assess = (encoding) => ({
    encoding,
    ...assessor(encoding, sample, sample.length === bytes.length),
  });
  const asUtf8 = assess(await loadEncoding('utf-8'));
  const marked = byBom(sample, assess, asUtf8);
  const [refuted] = marked.length === 0 ? bomEncodings(sample) : [];
  if (refuted) {
    const rest = await detectText(bytes.subarray(bomOf(refuted).length));
    const why = `it starts with the BOM of ${refuted.name}, which the rest contradicts. After that`;
    return rest.map((other) => ({ ...other, bom: false, reason: `${why} ${other.reason}` }));
  }
  const others = (await withoutBom(sample, assess, asUtf8)).filter(
    (other) => !marked.some(({ encoding }) => encoding === other.encoding),
  );
  return [...marked, ...others].slice(0, MOST_GUESSES);
}
