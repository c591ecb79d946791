// Seeded calls of the exports. A call has one slot of bytes for its result, and one for each parameter: the value, or
// the array that a pointer addresses.

import { readFileSync } from "node:fs";

/** The functions in tools/exports.tsv that compute numbers and need no MPFR, optional type of C or callback. */
export function functions() {
    const rows = readFileSync("tools/exports.tsv", "utf8").split("\n").map((row) => row.split("\t"));
    return rows
        .filter(([kind, name, , needs]) => kind === "function" && needs === "-" && !name.startsWith("lastbit_"))
        .filter((row) => !row.includes("next:lastbit_generator_t"))
        .map(([, name, , , result, ...parameters]) => ({ name, result, parameters: parameters.map((p) => p.split(":")) }));
}

let state = 1;

/** A number in [0, 1) with 32 bits, from Marsaglia's xorshift. */
function random() {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
}

const below = (n) => Math.floor(random() * n);
const pick = (choices) => choices[below(choices.length)];
const times = (count, make) => Array.from({ length: count }, make);
const bytes = (array) => Buffer.from(array.buffer);
const integer = (value) => bytes(BigInt64Array.of(BigInt(value)));
const text = (string) => Buffer.from(`${string}\0`);

/** The limbs of a valid number, each below half a unit of the one before. A q50 has 50 bits in each. */
function limbs(count, spread, bits = 53) {
    const exponent = below(2 * spread + 1) - spread;
    const significand = () => 2 ** (bits - 1) + 1 + below(2 ** (bits - 33)) * 2 ** 32 + below(2 ** 32 - 1);
    if (bits === 53) return times(count, (_, k) => pick([1, -1]) * significand() * 2 ** (exponent - 52 - 54 * k));
    return times(count, (_, k) => pick([1, -1]) * (significand() - (k ? 2 ** 49 : 0)) * 2 ** (exponent - 49 - 50 * k));
}

function interval(spread) {
    return times(2, () => limbs(2, spread)).sort((a, b) => a[0] - b[0]).flat();
}

const DOUBLES = {
    double: (spread) => limbs(1, spread),
    dd_t: (spread) => limbs(2, spread),
    qd_t: (spread) => limbs(4, spread),
    q50_t: (spread) => limbs(4, spread, 50),
    ddi_t: interval,
};
for (const format of ["dd", "qd", "q50"])
    DOUBLES[`${format}c_t`] = (spread) => times(2, () => DOUBLES[`${format}_t`](spread)).flat();

const LETTERS = { side: "LR", uplo: "LU", diag: "NU", jobz: "NV" };

/** The slot of a parameter, in a call with lengths `n`, arrays of `room` elements, and exponents up to `spread`. */
function slot([name, type], { n, room, spread }) {
    const element = type.replace(/^const |\*$/g, "");
    if (element in DOUBLES) {
        const values = times(type.endsWith("*") ? room : 1, () => DOUBLES[element](spread));
        return bytes(Float64Array.from(values.flat()));
    }
    if (name === "text") return text(`${below(1e9)}.${below(1e9)}${"7".repeat(below(400))}e${below(2 * spread) - spread}`);
    if (name === "format") return text(pick(["%.40e", "%a", "%.70g", "%30.5f"]));
    if (name === "indices") return bytes(Uint32Array.from(times(room, () => below(n))));
    if (name === "bits") return bytes(Uint32Array.from(times(8, () => below(2 ** 32))));
    if (name === "rounding") return integer(below(4));
    if (name === "capacity" || name === "size") return integer(room);
    if (type === "f80_t") return bytes(Uint16Array.of(...times(3, () => below(65536)), 32768 + below(32768), 16380 + below(6)));
    if (type === "f128_t") return bytes(Uint16Array.of(...times(7, () => below(65536)), pick([0, 32768]) + 16380 + below(6)));
    if (type.endsWith("int64_t")) return integer(pick([below(9), below(2 ** 52)]));
    if (type === "char") return integer(pick(LETTERS[name] ?? "NT").charCodeAt(0));
    if (type === "size_t") return integer(n);
    if (type === "ptrdiff_t") return integer(pick([1, 1, 2, -1]));
    if (type === "int") return integer(below(15) - 7);
    if (type.endsWith("*")) return Buffer.alloc(name === "limbs" || name === "buffer" ? 8 * room : 1024);
    throw new Error(`no rule for the parameter ${type} ${name}`);
}

/** Calls of one function: on short and long arrays, with exponents from small ones to the ends of the range. */
export function calls(f) {
    const has = (wanted) => f.parameters.some(([name]) => name === wanted);
    const takesArrays = f.parameters.some(([, type]) => type === "size_t");
    const lengths = !takesArrays ? times(20, () => 1) : has("lda") ? [3, 26] : [3, 150];
    return lengths.flatMap((n) =>
        [1, 30, 900].map((spread) => {
            const room = !takesArrays ? 4 : has("lda") ? n * n : has("points") ? 15 * n : 2 * n + 50;
            const slots = f.parameters.map((parameter) => slot(parameter, { n, room, spread }));
            return { f, slots: [Buffer.alloc(64), ...slots] };
        }),
    );
}
