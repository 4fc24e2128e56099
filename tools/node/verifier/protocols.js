// @ts-check
// The four verifiers of docs/library-formats.md, each by the equation given there.
import { Fp12, Fr, G1, G2, decode, decrypt, pairing, rule } from "./formats.js";

/** @typedef {import("./formats.js").Reader} Reader */
/** @typedef {{state: string, r: string, certificate: string, vector?: string}} Input */
/** @typedef {{outcome: string, value?: bigint}} Result */
/** @typedef {ReturnType<typeof readSecrets>} Secrets */

const gT = pairing(G1.BASE, G2.BASE);

/** @type {(hex: string) => bigint} */
const point = (hex) => Fr.create(BigInt(`0x${hex}`));

/** @type {(terms: bigint[], x: bigint) => bigint} */
const horner = (terms, x) => terms.reduceRight((sum, term) => Fr.create(sum * x + term), 0n);

/**
 * Whether xΦ − I is singular.
 * @type {(phi: bigint[], x: bigint) => boolean}
 */
const singular = ([a, b, c, d], x) => Fr.create((x * a - 1n) * (x * d - 1n) - x * b * x * c) === 0n;

/** @type {(reader: Reader, count: number) => bigint[]} */
const scalars = (reader, count) => Array.from({ length: count }, () => reader.scalar());

/** @param {Reader} reader */
function readSecrets(reader) {
  const [retired, n, s] = [reader.flag(), reader.uint(8), reader.scalar()];
  const [alpha, beta, phi, atS] = [2, 2, 4, 2].map((count) => scalars(reader, count));
  rule(n <= 1n << 40n && s > 1n && !alpha.includes(0n) && !singular(phi, s), "the secrets' ranges");
  return { retired, n, s, alpha, beta, phi, atS, key: reader.paillierKey() };
}

/** @type {(secrets: Secrets, r: bigint, encoded: string) => Result} */
function verifyCertificate({ n, s, alpha, beta, phi, atS, key }, r, encoded) {
  const certificate = decode(encoded, (reader) => ({ zeta: reader.ciphertext(key), xi: [reader.gt(), reader.gt()] }));
  if (!certificate) return { outcome: "malformed certificate" };
  if (r === s || singular(phi, r)) return { outcome: "unusable point" };

  const m = decrypt(key, certificate.zeta);
  const z = horner([m % (1n << 682n), (m >> 682n) % (1n << 682n), m >> 1364n], r);

  // c = Σ (rΦ)ⁱ·β, term by term, which suits the small n of the vectors.
  let [c, term] = [[0n, 0n], beta];
  for (let i = 0n; i < n; i++) {
    c = c.map((sum, j) => Fr.add(sum, term[j]));
    term = [0, 2].map((row) => Fr.create(r * (phi[row] * term[0] + phi[row + 1] * term[1])));
  }
  const holds = certificate.xi.every((xi, j) => {
    const left = Fp12.mul(Fp12.pow(xi, Fr.sub(s, r)), Fp12.pow(gT, Fr.create(z * alpha[j] + c[j])));
    return Fp12.eql(left, Fp12.pow(gT, atS[j]));
  });
  return holds ? { outcome: "accepted", value: z } : { outcome: "wrong certificate" };
}

/** @type {(input: Input) => Result} */
function verifyVespo({ state, r, certificate }) {
  const secrets = decode(state, readSecrets);
  if (!secrets) return { outcome: "malformed state" };
  if (secrets.retired) return { outcome: "retired" };
  return verifyCertificate(secrets, point(r), certificate);
}

/** @type {(input: Input) => Result} */
function verifyAudit({ state, r, certificate, vector = "" }) {
  const owner = decode(state, (reader) => {
    const [blockSize, gamma] = [Number(reader.uint(4)), reader.scalar()];
    rule(blockSize >= 1 << 12 && blockSize <= 1 << 20 && (blockSize & (blockSize - 1)) === 0, "block size");
    rule(gamma !== 0n, "γ is not 0");
    reader.version();
    return { rows: Math.ceil(blockSize / 31), gamma, secrets: readSecrets(reader) };
  });
  if (!owner) return { outcome: "malformed state" };
  if (owner.secrets.retired) return { outcome: "retired" };
  const y = decode(vector, (reader) => scalars(reader, owner.rows));
  if (!y) return { outcome: "malformed vector" };
  const { outcome, value } = verifyCertificate(owner.secrets, point(r), certificate);
  return { outcome: outcome === "accepted" && value !== horner(y, owner.gamma) ? "wrong data" : outcome };
}

/** @type {(input: Input) => Result} */
function verifyStatic({ state, r, certificate }) {
  const client = decode(state, (reader) => {
    const [retired, s, atS] = [reader.flag(), reader.scalar(), reader.scalar()];
    rule(s > 1n, "s is neither 0 nor 1");
    return { retired, s, atS, key: reader.paillierKey() };
  });
  if (!client) return { outcome: "malformed state" };
  if (client.retired) return { outcome: "retired" };
  const parts = decode(certificate, (reader) => ({ zeta: reader.ciphertext(client.key), xi: reader.g1() }));
  if (!parts) return { outcome: "malformed certificate" };
  const z = Fr.create(decrypt(client.key, parts.zeta));
  const left = parts.xi.multiplyUnsafe(Fr.sub(client.s, point(r))).add(G1.BASE.multiplyUnsafe(z));
  const holds = left.equals(G1.BASE.multiplyUnsafe(client.atS));
  return holds ? { outcome: "accepted", value: z } : { outcome: "wrong certificate" };
}

/** @type {(input: Input) => Result} */
function verifyPublic({ state, r, certificate }) {
  const verifier = decode(state, (reader) => {
    const n = reader.uint(8);
    rule(n >= 1n && n <= 1n << 24n, "n is from 1 to 2²⁴");
    return { commitment: reader.g1(), key: reader.g2(), root: reader.uint(32) };
  });
  if (!verifier) return { outcome: "malformed state" };
  const parts = decode(certificate, (reader) => ({ z: reader.scalar(), xi: reader.g1() }));
  if (!parts) return { outcome: "malformed certificate" };
  const left = Fp12.mul(
    pairing(parts.xi, verifier.key.subtract(G2.BASE.multiplyUnsafe(point(r)))),
    pairing(G1.BASE.multiplyUnsafe(parts.z), G2.BASE),
  );
  const holds = Fp12.eql(left, pairing(verifier.commitment, G2.BASE));
  return holds ? { outcome: "accepted", value: parts.z } : { outcome: "wrong certificate" };
}

/** @type {Record<string, (input: Input) => Result>} */
export const verifiers = { vespo: verifyVespo, dpor: verifyAudit, static: verifyStatic, public: verifyPublic };
