// @ts-check
// Verifies answers of the protocols vespo, dpor, static and public, by the steps in docs/library-formats.md.
import { bn254 } from "@noble/curves/bn254.js";
import {
  check, decode, decrypt, readBetween, readCiphertext, readG1, readG2, readGT, readPrivateKey, readScalar, readVersion,
} from "./formats.js";

const { Fp12, Fr } = bn254.fields;
const g1 = bn254.G1.Point.BASE, g2 = bn254.G2.Point.BASE;
// noble's final exponent is gnark-crypto's, so its pairing needs no correction.
const gT = bn254.pairing(g1, g2);

/** @typedef {{state: string, r: string, certificate: string, vector?: string}} Input */
/** @typedef {{outcome: string, value?: bigint}} Result */
/** @typedef {import("./formats.js").Reader} Reader */
/** @typedef {import("./formats.js").PrivateKey} PrivateKey */
/** @typedef {import("./formats.js").G1} G1 */
/** @typedef {import("./formats.js").G2} G2 */
/** @typedef {bigint[]} Matrix 2×2 over the scalars, row by row */
/**
 * @typedef {{retired: boolean, n: bigint, s: bigint, alpha: bigint[], beta: bigint[], phi: Matrix, pBar: bigint[],
 *   sk: PrivateKey}} Secrets
 */

/** @type {(m: Matrix) => bigint} */
const determinant = ([a, b, c, d]) => Fr.create(a * d - b * c);

/** @type {(k: bigint, m: Matrix) => Matrix} */
const scale = (k, m) => m.map((entry) => Fr.create(k * entry));

/** @type {(m: Matrix) => Matrix} */
const minusIdentity = ([a, b, c, d]) => [Fr.sub(a, 1n), b, c, Fr.sub(d, 1n)];

/** @type {(m: Matrix) => Matrix} */
const inverse = ([a, b, c, d]) => scale(Fr.inv(determinant([a, b, c, d])), [d, -b, -c, a]);

/** @type {(m: Matrix, column: bigint[]) => bigint[]} */
const apply = ([a, b, c, d], [x, y]) => [Fr.create(a * x + b * y), Fr.create(c * x + d * y)];

/** @type {(left: Matrix, right: Matrix) => Matrix} */
const multiply = ([a, b, c, d], [e, f, g, h]) =>
  [a * e + b * g, a * f + b * h, c * e + d * g, c * f + d * h].map((entry) => Fr.create(entry));

/**
 * Σ mⁱ over 0 ≤ i < n, as (mⁿ − I)/(m − I) because n can be 2⁴⁰.
 * @type {(m: Matrix, n: bigint) => Matrix}
 */
function geometricSum(m, n) {
  let power = [1n, 0n, 0n, 1n];
  for (const bit of n.toString(2)) {
    power = multiply(power, power);
    if (bit === "1") power = multiply(power, m);
  }
  return multiply(minusIdentity(power), inverse(minusIdentity(m)));
}

/** @type {(coefficients: bigint[], x: bigint) => bigint} */
const evaluate = (coefficients, x) => coefficients.reduceRight((sum, c) => Fr.create(sum * x + c), 0n);

/**
 * noble refuses to pair the identity, which is a valid input here.
 * @type {(a: G1, b: G2) => import("./formats.js").GT}
 */
const pairing = (a, b) => (a.is0() || b.is0() ? Fp12.ONE : bn254.pairing(a, b));

/** @type {(reader: Reader, count: number, min?: bigint) => bigint[]} */
const readScalars = (reader, count, min) => Array.from({ length: count }, () => readScalar(reader, min));

/** @type {(reader: Reader) => boolean} */
const readRetired = (reader) => readBetween(reader, 1, 0n, 1n) === 1n;

/** @type {(reader: Reader) => Secrets} */
function readSecrets(reader) {
  readVersion(reader);
  const retired = readRetired(reader);
  const n = readBetween(reader, 8, 0n, 2n ** 40n);
  const s = readScalar(reader, 2n);
  const alpha = readScalars(reader, 2, 1n), beta = readScalars(reader, 2), phi = readScalars(reader, 4);
  check(determinant(minusIdentity(scale(s, phi))) !== 0n);
  return { retired, n, s, alpha, beta, phi, pBar: readScalars(reader, 2), sk: readPrivateKey(reader) };
}

/** @type {(reader: Reader) => {m: number, gamma: bigint, secrets: Secrets}} */
function readOwner(reader) {
  readVersion(reader);
  const B = readBetween(reader, 4, 2n ** 12n, 2n ** 20n);
  check((B & (B - 1n)) === 0n);
  return { m: Math.ceil(Number(B) / 31), gamma: readScalar(reader, 1n), secrets: readSecrets(reader) };
}

/** @type {(reader: Reader) => {retired: boolean, s: bigint, ps: bigint, sk: PrivateKey}} */
function readStaticClient(reader) {
  readVersion(reader);
  return { retired: readRetired(reader), s: readScalar(reader, 2n), ps: readScalar(reader), sk: readPrivateKey(reader) };
}

/** @type {(reader: Reader) => {C: G1, K2: G2}} */
function readPublicVerifier(reader) {
  readVersion(reader);
  readBetween(reader, 8, 1n, 2n ** 24n); // n and r_P have no part in the equation
  const C = readG1(reader), K2 = readG2(reader);
  check(!K2.is0() && K2.multiplyUnsafe(Fr.ORDER - 1n).add(K2).is0()); // noble takes only multipliers below p
  reader.uint(32);
  return { C, K2 };
}

/**
 * Decodes a format that is a version and then the given fields.
 * @type {<T>(hex: string, readFields: (reader: Reader) => T) => T | undefined}
 */
const decodeMessage = (hex, readFields) =>
  decode(hex, (reader) => {
    readVersion(reader);
    return readFields(reader);
  });

/** @type {(secrets: Secrets, r: bigint | undefined, hex: string) => Result} */
function verifyCertificate({ n, s, alpha, beta, phi, pBar, sk }, r, hex) {
  const certificate = decodeMessage(hex, (reader) => ({ zeta: readCiphertext(reader, sk), xi: [readGT(reader), readGT(reader)] }));
  if (!certificate) return { outcome: "malformed certificate" };
  if (r === undefined || r === s || determinant(minusIdentity(scale(r, phi))) === 0n) return { outcome: "unusable point" };
  const m = decrypt(sk, certificate.zeta);
  const z = evaluate([BigInt.asUintN(682, m), BigInt.asUintN(682, m >> 682n), m >> 1364n], r);
  const c = apply(geometricSum(scale(r, phi), n), beta);
  const holds = certificate.xi.every((xi, j) => {
    const left = Fp12.mul(Fp12.pow(xi, Fr.sub(s, r)), Fp12.pow(gT, Fr.create(z * alpha[j] + c[j])));
    return Fp12.eql(left, Fp12.pow(gT, pBar[j]));
  });
  return holds ? { outcome: "accepted", value: z } : { outcome: "wrong certificate" };
}

/** @type {(input: Input) => Result} */
function verifyVespo(input) {
  const secrets = decode(input.state, readSecrets);
  if (!secrets) return { outcome: "malformed state" };
  if (secrets.retired) return { outcome: "retired" };
  return verifyCertificate(secrets, decode(input.r, readScalar), input.certificate);
}

/** @type {(input: Input) => Result} */
function verifyDpor(input) {
  const owner = decode(input.state, readOwner);
  if (!owner) return { outcome: "malformed state" };
  if (owner.secrets.retired) return { outcome: "retired" };
  const y = decodeMessage(input.vector ?? "", (reader) => readScalars(reader, owner.m));
  if (!y) return { outcome: "malformed vector" };
  const r = decode(input.r, (reader) => Fr.create(reader.uint(32)));
  const { outcome, value } = verifyCertificate(owner.secrets, r, input.certificate);
  if (outcome !== "accepted") return { outcome };
  return { outcome: evaluate(y, owner.gamma) === value ? "accepted" : "wrong data" };
}

/** @type {(input: Input) => Result} */
function verifyStatic(input) {
  const client = decode(input.state, readStaticClient);
  if (!client) return { outcome: "malformed state" };
  const { retired, s, ps, sk } = client;
  if (retired) return { outcome: "retired" };
  const certificate = decodeMessage(input.certificate, (reader) => ({ zeta: readCiphertext(reader, sk), xi: readG1(reader) }));
  if (!certificate) return { outcome: "malformed certificate" };
  const r = decode(input.r, readScalar);
  if (r === undefined) return { outcome: "unusable point" };
  const z = Fr.create(decrypt(sk, certificate.zeta));
  const holds = certificate.xi.multiplyUnsafe(Fr.sub(s, r)).add(g1.multiplyUnsafe(z)).equals(g1.multiplyUnsafe(ps));
  return holds ? { outcome: "accepted", value: z } : { outcome: "wrong certificate" };
}

/** @type {(input: Input) => Result} */
function verifyPublic(input) {
  const verifier = decode(input.state, readPublicVerifier);
  if (!verifier) return { outcome: "malformed state" };
  const certificate = decodeMessage(input.certificate, (reader) => ({ z: readScalar(reader), xi: readG1(reader) }));
  if (!certificate) return { outcome: "malformed certificate" };
  const r = decode(input.r, readScalar);
  if (r === undefined) return { outcome: "unusable point" };
  const { C, K2 } = verifier, { z, xi } = certificate;
  const left = Fp12.mul(pairing(xi, K2.subtract(g2.multiplyUnsafe(r))), pairing(g1.multiplyUnsafe(z), g2));
  return Fp12.eql(left, pairing(C, g2)) ? { outcome: "accepted", value: z } : { outcome: "wrong certificate" };
}

/** @type {Record<string, (input: Input) => Result>} */
export const verifiers = { vespo: verifyVespo, dpor: verifyDpor, static: verifyStatic, public: verifyPublic };
