// Usage, in the project's root: node ctests/wasm/compare.mjs MODULE PREFIX FOLDER
// Checks that a WebAssembly module of the library imports nothing, and gives the bits of the installation in PREFIX.
// Both work on copies of one block of memory, which holds the slots of all calls. FOLDER takes the native program.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { calls, functions } from "./calls.mjs";

const [modulePath, prefix, folder] = process.argv.slice(2);
const isStruct = (type) => /^(ddc?|qdc?|q50c?|ddi|f80|f128)_t$/.test(type);

const allFunctions = functions();
const allCalls = allFunctions.flatMap(calls);
let size = 0;
for (const call of allCalls) {
    call.offsets = call.slots.map((slot) => {
        const offset = size;
        size += 8 * Math.ceil(slot.length / 8);
        return offset;
    });
}
const input = Buffer.alloc(size);
for (const { slots, offsets } of allCalls) slots.forEach((slot, i) => slot.copy(input, offsets[i]));

/** A C function that makes a call, given the offsets of its slots. An address is no result, so `end` is hidden. */
function thunk({ name, result, parameters }) {
    const argument = ([parameter, type], i) =>
        parameter === "end" ? "&end" : `${type.endsWith("*") ? "" : `*(${type} *)`}(void *)(memory + at[${i + 1}])`;
    const store = result === "void" ? "" : `*(${result} *)(memory + at[0]) = `;
    return `static void call_${name}(const int *at) { ${store}${name}(${parameters.map(argument)}); }`;
}

function runNatively() {
    const source = `#include <lastbit.h>
        #include <lastbit/f128.h>
        #include <lastbit/lapack.h>
        #include <stdio.h>
        static _Alignas(8) char memory[${size}];
        static const char *end;
        ${allFunctions.map(thunk).join("\n")}
        static const struct { void (*call)(const int *); int at[16]; } calls[] = {
            ${allCalls.map(({ f, offsets }) => `{call_${f.name}, {${offsets}}}`).join(",\n")}
        };
        int main(void) {
            if (fread(memory, sizeof memory, 1, stdin) != 1) return 1;
            for (int i = 0; i < ${allCalls.length}; ++i) calls[i].call(calls[i].at);
            return fwrite(memory, sizeof memory, 1, stdout) != 1;
        }`;
    writeFileSync(`${folder}/native.c`, source);
    const link = [`-L${prefix}/lib`, `-Wl,-rpath,${prefix}/lib`, "-llastbit"];
    execFileSync("cc", [`-I${prefix}/include`, `${folder}/native.c`, "-o", `${folder}/native`, ...link]);
    return execFileSync(`${folder}/native`, { input, maxBuffer: size });
}

/** In WebAssembly's C convention a struct goes by address, and the address for a struct result comes first. */
function runModule(library) {
    const base = 65536 * library.memory.grow(Math.ceil(size / 65536) + 1);
    // The library may grow the memory, which voids every view of it.
    const memory = () => Buffer.from(library.memory.buffer, base, size);
    input.copy(memory());
    for (const { f, slots, offsets } of allCalls) {
        const values = f.parameters.map(([name, type], i) => {
            if (name === "end") return base + size;
            if (type.endsWith("*") || isStruct(type)) return base + offsets[i + 1];
            if (type === "double") return slots[i + 1].readDoubleLE();
            return type.endsWith("64_t") ? slots[i + 1].readBigInt64LE() : slots[i + 1].readInt32LE();
        });
        const result = library[f.name](...(isStruct(f.result) ? [base + offsets[0]] : []), ...values);
        if (f.result === "double") memory().writeDoubleLE(result, offsets[0]);
        else if (typeof result === "bigint") memory().writeBigInt64LE(result, offsets[0]);
        else if (result !== undefined) memory().writeInt32LE(result, offsets[0]);
        // Pivots have four bytes here, and eight in the native program.
        const pivots = f.parameters.findIndex(([name]) => name === "pivots") + 1;
        for (let i = pivots ? slots[pivots].length / 8 : 0; i-- > 0; )
            memory().writeBigUInt64LE(BigInt(memory().readUInt32LE(offsets[pivots] + 4 * i)), offsets[pivots] + 8 * i);
    }
    return memory();
}

/** Whether a call left the same bits in both blocks. Any NaN is as good as another, and padding does not count. */
function agrees({ f, slots, offsets }, a, b) {
    const padding = f.result === "f80_t" ? offsets[0] + 8 : -1;
    for (let at = offsets[0]; at < offsets.at(-1) + slots.at(-1).length; at += 8) {
        const end = at + (at === padding ? 2 : 8);
        const bothNaN = Number.isNaN(a.readDoubleLE(at)) && Number.isNaN(b.readDoubleLE(at));
        if (!bothNaN && a.compare(b, at, end, at, end) !== 0) return false;
    }
    return true;
}

const module = new WebAssembly.Module(readFileSync(modulePath));
assert.deepEqual(WebAssembly.Module.imports(module), []);
const library = new WebAssembly.Instance(module).exports;

// There are no threads to be had, which is a status and not a trap. 8 is LASTBIT_ERROR_OUT_OF_RANGE.
assert.deepEqual([2, 1, 0].map((count) => library.lastbit_set_threads(count)), [8, 0, 0]);
assert.equal(library.lastbit_check_environment(), 0);

const [got, wanted] = [runModule(library), runNatively()];
assert(allFunctions.length > 500 && !wanted.equals(input));
const differing = new Set(allCalls.filter((call) => !agrees(call, got, wanted)).map(({ f }) => f.name));
assert.deepEqual([...differing], []);
console.log(`${allCalls.length} calls of ${allFunctions.length} functions give the native bits`);
