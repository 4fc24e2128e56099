// @ts-check
// Decodes and validates the scalars, points, G_T elements and Paillier values of docs/library-formats.md.
import { invert, mod, pow } from "@noble/curves/abstract/modular.js";
import { bn254 } from "@noble/curves/bn254.js";

const { Fp, Fp2, Fp6, Fp12, Fr } = bn254.fields;

/** @typedef {typeof bn254.G1.Point.BASE} G1 */
/** @typedef {typeof bn254.G2.Point.BASE} G2 */
/** @typedef {import("@noble/curves/abstract/tower.js").Fp12} GT */
/** @typedef {{bits: number, first: bigint, second: bigint, N: bigint}} PrivateKey */

class Malformed extends Error {}

/** @type {(rule: boolean) => void} */
export function check(rule) {
  if (!rule) throw new Malformed();
}

export class Reader {
  /** @param {string} hex */
  constructor(hex) {
    check(hex.length % 2 === 0 && !/[^0-9a-f]/i.test(hex));
    this.rest = hex;
  }

  /** @param {number} bytes @returns {bigint} */
  uint(bytes) {
    check(this.rest.length >= 2 * bytes);
    const value = BigInt(`0x${this.rest.slice(0, 2 * bytes)}`);
    this.rest = this.rest.slice(2 * bytes);
    return value;
  }
}

/**
 * Reads the whole of hex, or returns undefined if it breaks a rule.
 * @template T
 * @param {string} hex
 * @param {(reader: Reader) => T} read
 * @returns {T | undefined}
 */
export function decode(hex, read) {
  try {
    const reader = new Reader(hex);
    const value = read(reader);
    check(reader.rest === "");
    return value;
  } catch (error) {
    if (error instanceof Malformed) return undefined;
    throw error;
  }
}

/** @type {(reader: Reader) => void} */
export function readVersion(reader) {
  check(reader.uint(1) === 1n);
}

/** @type {(reader: Reader, bytes: number, min: bigint, max: bigint) => bigint} */
export function readBetween(reader, bytes, min, max) {
  const value = reader.uint(bytes);
  check(min <= value && value <= max);
  return value;
}

/** @type {(reader: Reader, min?: bigint) => bigint} */
export function readScalar(reader, min = 0n) {
  return readBetween(reader, 32, min, Fr.ORDER - 1n);
}

/** @type {(reader: Reader) => bigint} */
function readFp(reader) {
  return readBetween(reader, 32, 0n, Fp.ORDER - 1n);
}

/** @type {(reader: Reader) => import("@noble/curves/abstract/tower.js").Fp2} */
function readFp2(reader) {
  return { c1: readFp(reader), c0: readFp(reader) };
}

/** @type {(reader: Reader) => G1} */
export function readG1(reader) {
  const x = readFp(reader), y = readFp(reader);
  if (x === 0n && y === 0n) return bn254.G1.Point.ZERO;
  check(Fp.create(y * y - x ** 3n) === 3n);
  return bn254.G1.Point.fromAffine({ x, y });
}

/**
 * The type promises only a point on the twist: a rule on its order belongs to the format that holds it.
 * @type {(reader: Reader) => G2}
 */
export function readG2(reader) {
  const x = readFp2(reader), y = readFp2(reader);
  if (Fp2.is0(x) && Fp2.is0(y)) return bn254.G2.Point.ZERO;
  check(Fp2.eql(Fp2.sqr(y), Fp2.add(Fp2.pow(x, 3n), bn254.G2.Point.CURVE().b)));
  return bn254.G2.Point.fromAffine({ x, y });
}

/** @type {(reader: Reader) => GT} */
export function readGT(reader) {
  const c = { c2: readFp2(reader), c1: readFp2(reader), c0: readFp2(reader) };
  if (Fp6.is0(c)) return Fp12.ONE;
  const element = Fp12.div({ c0: c, c1: Fp6.ONE }, { c0: c, c1: Fp6.neg(Fp6.ONE) });
  check(Fp12.eql(Fp12.pow(element, Fr.ORDER), Fp12.ONE));
  return element;
}

/** @type {(a: bigint, b: bigint) => boolean} */
function coprime(a, b) {
  while (b !== 0n) [a, b] = [b, a % b];
  return a === 1n;
}

/** @type {(reader: Reader, bits: number) => bigint} */
function readPrimeAndRoot(reader, bits) {
  const prime = reader.uint(bits / 8), root = reader.uint(1);
  check(prime % 2n === 1n && prime >> BigInt(bits - 1) === 1n && root >= 2n);
  return prime;
}

/** @type {(reader: Reader) => PrivateKey} */
export function readPrivateKey(reader) {
  readVersion(reader);
  const bits = Number(readBetween(reader, 2, 2048n, 8192n));
  check(bits % 256 === 0);
  const first = readPrimeAndRoot(reader, bits / 2), second = readPrimeAndRoot(reader, bits / 2);
  const N = first * second;
  check(coprime(first, second) && N >> BigInt(bits - 1) === 1n);
  return { bits, first, second, N };
}

/** @type {(reader: Reader, key: PrivateKey) => bigint} */
export function readCiphertext(reader, { bits, N }) {
  const ciphertext = reader.uint(bits / 4);
  check(ciphertext < N * N && coprime(ciphertext, N));
  return ciphertext;
}

/**
 * Works modulo each prime, because the inverses then exist for every key that decodes, even if its factors are composite.
 * @type {(key: PrivateKey, ciphertext: bigint) => bigint}
 */
export function decrypt({ first, second, N }, ciphertext) {
  let m = 0n;
  for (const [a, b] of [[first, second], [second, first]]) {
    // ciphertext^(a−1) = 1 − m·a·b mod a²
    const mb = (1n - pow(ciphertext, a - 1n, a * a)) / a;
    const inverse = invert(b, a);
    m += mod(mb * inverse, a) * b * inverse;
  }
  return m % N;
}
