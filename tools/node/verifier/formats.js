// @ts-check
// The groups and the Paillier keys of docs/library-formats.md.
import { mod, invert, pow } from "@noble/curves/abstract/modular.js";
import { bn254 } from "@noble/curves/bn254.js";

export const { Fr, Fp, Fp2, Fp6, Fp12 } = bn254.fields;
export const G1 = bn254.G1.Point;
export const G2 = bn254.G2.Point;

/** @typedef {typeof Fp12.ONE} GT */
/** @typedef {typeof G1.BASE} G1Point */
/** @typedef {typeof G2.BASE} G2Point */
/** @typedef {{bits: number, n: bigint, totient: bigint}} PaillierKey */

/** A broken rule of an encoding. */
export class Malformed extends Error {}

/** @type {(holds: boolean, rule: string) => void} */
export const rule = (holds, rule) => {
  if (!holds) throw new Malformed(rule);
};

/** @type {(a: bigint, b: bigint) => bigint} */
function gcd(a, b) {
  while (b !== 0n) [a, b] = [b, a % b];
  return a;
}

/** Takes big-endian fields from the front of a hexadecimal string. */
export class Reader {
  /** @param {string} hex */
  constructor(hex) {
    this.rest = hex;
  }

  /** @type {(bytes: number) => bigint} */
  uint(bytes) {
    rule(this.rest.length >= 2 * bytes, "cut short");
    const field = this.rest.slice(0, 2 * bytes);
    this.rest = this.rest.slice(2 * bytes);
    return BigInt(`0x${field}`);
  }

  /** @type {() => void} */
  version() {
    rule(this.uint(1) === 1n, "version 1");
  }

  /** @type {() => boolean} */
  flag() {
    const value = this.uint(1);
    rule(value <= 1n, "0 or 1");
    return value === 1n;
  }

  /** @type {() => bigint} */
  scalar() {
    const value = this.uint(32);
    rule(value < Fr.ORDER, "below p");
    return value;
  }

  /** @type {() => bigint} */
  coordinate() {
    const value = this.uint(32);
    rule(value < Fp.ORDER, "below q");
    return value;
  }

  /** @type {() => typeof Fp2.ONE} */
  fq2() {
    return { c1: this.coordinate(), c0: this.coordinate() };
  }

  /** @type {() => G1Point} */
  g1() {
    const [x, y] = [this.coordinate(), this.coordinate()];
    if (x === 0n && y === 0n) return G1.ZERO;
    rule(Fp.sqr(y) === Fp.add(Fp.pow(x, 3n), 3n), "on the curve");
    return G1.fromAffine({ x, y });
  }

  /**
   * Reads a point of order p.
   * @type {() => G2Point}
   */
  g2() {
    const [x, y] = [this.fq2(), this.fq2()];
    rule(Fp2.eql(Fp2.sqr(y), Fp2.add(Fp2.pow(x, 3n), G2.CURVE().b)), "on the twist, and not the identity");
    const point = G2.fromAffine({ x, y });
    rule(point.isTorsionFree(), "of order p");
    return point;
  }

  /** @type {() => GT} */
  gt() {
    const c = { c2: this.fq2(), c1: this.fq2(), c0: this.fq2() };
    if (Fp6.is0(c)) return Fp12.ONE;
    const element = Fp12.div({ c0: c, c1: Fp6.ONE }, { c0: c, c1: Fp6.neg(Fp6.ONE) });
    rule(Fp12.eql(Fp12.pow(element, Fr.ORDER), Fp12.ONE), "its p-th power is 1");
    return element;
  }

  /** @type {() => PaillierKey} */
  paillierKey() {
    this.version();
    const bits = Number(this.uint(2));
    rule(bits % 256 === 0 && bits >= 2048 && bits <= 8192, "size of the modulus");
    const [a, b] = [0, 1].map(() => {
      const prime = this.uint(bits / 16);
      rule(prime % 2n === 1n && prime >> BigInt(bits / 2 - 1) === 1n, "odd, with the top bit set");
      rule(this.uint(1) >= 2n, "a primitive root of at least 2");
      return prime;
    });
    rule(gcd(a, b) === 1n && (a * b) >> BigInt(bits - 1) === 1n, "coprime, with a product of full size");
    return { bits, n: a * b, totient: (a - 1n) * (b - 1n) };
  }

  /** @type {(key: PaillierKey) => bigint} */
  ciphertext({ bits, n }) {
    const value = this.uint(bits / 4);
    rule(value < n * n && gcd(value, n) === 1n, "a unit below N²");
    return value;
  }
}

/**
 * Decodes a whole versioned encoding, or returns null if it breaks a rule.
 * @template T
 * @param {string} hex
 * @param {(reader: Reader) => T} fields
 * @returns {T | null}
 */
export function decode(hex, fields) {
  try {
    const reader = new Reader(hex);
    reader.version();
    const value = fields(reader);
    rule(reader.rest === "", "bytes after the end");
    return value;
  } catch (error) {
    if (error instanceof Malformed) return null;
    throw error;
  }
}

/**
 * The totient-th power of (1 + m·N)·ρ^N is 1 + m·totient·N.
 * @type {(key: PaillierKey, ciphertext: bigint) => bigint}
 */
export function decrypt({ n, totient }, ciphertext) {
  return mod(((pow(ciphertext, totient, n * n) - 1n) / n) * invert(totient, n), n);
}

/**
 * The page's pairing. The library's has the same final exponent, but refuses the identity.
 * @type {(p: G1Point, q: G2Point) => GT}
 */
export const pairing = (p, q) => (p.is0() || q.is0() ? Fp12.ONE : bn254.pairing(p, q));
