//! On AArch64, the array functions spend their time in vector instructions, and their loops call nothing.
//!
//! An emulator cannot time code, but it can say what ran. qemu logs the address of each block that it enters, and the
//! library's disassembly gives the instructions there. `--nocapture` shows the counts.

use ctests::{Executable, Program, TESTED, prefix, run};
use std::collections::HashMap;
use std::fs;

/// A line of the disassembly.
struct Instruction {
    mnemonic: String,
    operands: String,
}

impl Instruction {
    fn is_arithmetic(&self) -> bool {
        let stems = [
            "fadd", "fsub", "fmul", "fdiv", "fsqrt", "fml", "fmadd", "fmsub", "fnm",
        ];
        stems.iter().any(|stem| self.mnemonic.starts_with(stem))
    }

    fn is_vector_arithmetic(&self) -> bool {
        self.is_arithmetic() && self.operands.starts_with('v')
    }

    fn is_call(&self) -> bool {
        ["bl", "blr"].contains(&self.mnemonic.as_str())
    }

    fn is_jump(&self) -> bool {
        let jumps = ["b", "br", "ret", "cbz", "cbnz", "tbz", "tbnz"];
        self.is_call() || jumps.contains(&self.mnemonic.split('.').next().unwrap())
    }

    /// A move, load or store of one lane of a vector.
    fn moves_a_lane(&self) -> bool {
        (self.mnemonic.ends_with("mov") && self.operands.contains(".d["))
            || self.operands.contains(".d}[")
    }
}

/// The library's instructions by their addresses in its file, and the address of `lastbit_version`.
struct Library {
    code: HashMap<u64, Instruction>,
    anchor: u64,
}

impl Library {
    fn disassemble() -> Self {
        let file = TESTED.shared_library(prefix(), "lastbit");
        let listing = run(TESTED
            .tool("objdump")
            .args(["-d", "--no-show-raw-insn"])
            .arg(file));
        let instruction = |line: &str| {
            let (address, text) = line.trim().split_once(":\t")?;
            let (mnemonic, operands) = text.split_once('\t').unwrap_or((text, ""));
            let (mnemonic, operands) = (mnemonic.into(), operands.into());
            Some((hexadecimal(address)?, Instruction { mnemonic, operands }))
        };
        let label = |line: &str| hexadecimal(line.strip_suffix(" <lastbit_version>:")?);
        Self {
            code: listing.lines().filter_map(instruction).collect(),
            anchor: listing.lines().find_map(label).unwrap(),
        }
    }

    /// Where the block at `start` ends if the one at `next` follows it: after a jump, unless qemu cut it short.
    fn end_of_block(&self, start: u64, next: u64) -> u64 {
        let mut end = start;
        while let Some(instruction) = self.code.get(&end) {
            end += 4;
            if instruction.is_jump() {
                let target = format!("{next:x} <");
                let is_cut =
                    (start + 4..end).contains(&next) && !instruction.operands.contains(&target);
                return if is_cut { next } else { end };
            }
        }
        end
    }

    /// Runs one job of the program under qemu.
    fn trace(&self, program: &Executable, job: &str) -> Profile<'_> {
        let log = program.path.with_extension("log");
        let mut qemu = program.command();
        qemu.env("QEMU_LOG", "exec,nochain")
            .env("QEMU_LOG_FILENAME", &log);
        let printed = run(qemu.env_remove("LASTBIT_CPU").arg(job));
        let (anchor, elements) = printed.trim().split_once(' ').unwrap();
        let base = anchor.parse::<u64>().unwrap() - self.anchor;
        // A line reads "Trace 0: 0x7f00 [00000000/address/...".
        let start = |line: &str| Some(hexadecimal(line.split('/').nth(1)?)?.wrapping_sub(base));
        let starts: Vec<_> = fs::read_to_string(log)
            .unwrap()
            .lines()
            .filter_map(start)
            .collect();
        let mut blocks = HashMap::<_, usize>::new();
        for pair in starts.windows(2) {
            *blocks.entry((pair[0], pair[1])).or_default() += 1;
        }
        let mut counts = HashMap::<_, usize>::new();
        for ((start, next), count) in blocks {
            for address in (start..self.end_of_block(start, next)).step_by(4) {
                *counts.entry(address).or_default() += count;
            }
        }
        Profile {
            counts: counts
                .iter()
                .map(|(address, &count)| (&self.code[address], count))
                .collect(),
            elements: elements.parse().unwrap(),
        }
    }
}

fn hexadecimal(text: &str) -> Option<u64> {
    u64::from_str_radix(text, 16).ok()
}

/// How often each of the library's instructions ran in a job on so many elements.
struct Profile<'a> {
    counts: Vec<(&'a Instruction, usize)>,
    elements: f64,
}

impl Profile<'_> {
    fn counts(&self, is_wanted: fn(&Instruction) -> bool) -> impl Iterator<Item = usize> {
        let wanted = self
            .counts
            .iter()
            .filter(move |(instruction, _)| is_wanted(instruction));
        wanted.map(|&(_, count)| count)
    }

    fn per_element(&self, is_wanted: fn(&Instruction) -> bool) -> f64 {
        self.counts(is_wanted).sum::<usize>() as f64 / self.elements
    }

    /// What keeps the job from being a vector loop. The allowances are for the work before and after such a loop.
    fn faults(&self, job: &str) -> Vec<String> {
        let all = self.per_element(|_| true);
        let vector = self.per_element(Instruction::is_vector_arithmetic);
        let scalar = self.per_element(Instruction::is_arithmetic) - vector;
        let lanes = self.per_element(Instruction::moves_a_lane);
        let stack = self.per_element(|instruction| instruction.operands.contains("[sp"));
        println!(
            "{job:18} {all:6.1} instructions each: {vector:6.1} vector and {scalar:4.2} scalar arithmetic, \
             {lanes:4.2} lane moves, {stack:4.1} on the stack"
        );
        let most = |is_wanted| self.counts(is_wanted).max().unwrap_or(0);
        let (turns, calls) = (
            most(Instruction::is_vector_arithmetic),
            most(Instruction::is_call),
        );
        let checks = [
            (vector > all / 4.0, "too little vector arithmetic"),
            (scalar < vector / 50.0, "scalar arithmetic"),
            (lanes < vector / 20.0, "moves lane by lane"),
            (calls < turns / 16, "a call in the loop"),
            (stack < all / 3.0, "mostly spills"),
        ];
        let failed = checks.iter().filter(|(holds, _)| !holds);
        failed.map(|(_, fault)| format!("{job}: {fault}")).collect()
    }
}

#[test]
#[cfg_attr(
    not(all(emulated, tested_arch = "aarch64")),
    ignore = "needs qemu: `make test-aarch64`"
)]
fn array_functions_are_vector_loops() {
    let program = Program::new("hot-loops", "ctests/hot_loops/main.c");
    let (program, library) = (program.package("lastbit").build(), Library::disassemble());
    let faults = |job: &str| library.trace(&program, job).faults(job);

    let of_each_format = ["add_n", "mul_n", "axpy", "dot", "gemm, plain"]
        .map(|operation| ["dd", "qd", "q50"].map(|format| format!("{format}_{operation}")));
    let others = [
        "dd_gemm, biased",
        "qd_gemm, modular",
        "dd_exp_n",
        "dd_log_n",
        "dd_sin_n",
        "exact_sum",
        "exact_dot",
        "pred_orient2d_n",
        "pred_orient3d_n",
    ];
    let jobs = of_each_format
        .iter()
        .flatten()
        .map(String::as_str)
        .chain(others);
    let found: Vec<_> = jobs.flat_map(faults).collect();
    assert!(found.is_empty(), "{found:#?}");
    // A loop of scalar calls shows that the checks can fail.
    assert!(faults("dd_mul").len() >= 2);
}
