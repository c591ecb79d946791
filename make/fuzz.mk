# Coverage-guided fuzzing of the checks in fuzz/. The corpus and any failing input stay in build/fuzz.

FUZZ_RUST := $(basename $(notdir $(wildcard fuzz/fuzz_targets/*.rs)))
# The C++ and Fortran readers, in fuzz/native.
FUZZ_NATIVE := streams fortran_read
FUZZ_TARGETS ?= $(FUZZ_RUST) $(FUZZ_NATIVE)
FUZZ_SECONDS ?= 120

FUZZ_PROGRAMS := build/fuzz/programs
# The options of libFuzzer for the target $*.
FUZZ_OPTIONS = -max_total_time=$(FUZZ_SECONDS) -timeout=5 -verbosity=0 -print_funcs=0 -print_final_stats=1 \
	-artifact_prefix=build/fuzz/$*-
FUZZ_CLANG = -g -O1 $(WARNINGS) -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all
FUZZ_LIBRARY = -I"$(STAGE)/include" -L"$(STAGE)/lib" -Wl,-rpath,"$(STAGE)/lib" -llastbit

.PHONY: fuzz setup-fuzz cargo-fuzz $(addprefix fuzz-,$(FUZZ_RUST) $(FUZZ_NATIVE))

fuzz: $(FUZZ_TARGETS:%=fuzz-%) ## Fuzz the parsers, expansions and predicates for FUZZ_SECONDS each

setup-fuzz: workspace
	@tools/setup.sh fuzz

cargo-fuzz: setup-fuzz
	@$(CARGO) fuzz --version >/dev/null 2>&1 || $(CARGO) install --locked cargo-fuzz

# AddressSanitizer needs a nightly compiler, and finds nothing in the safe code that these targets reach.
$(FUZZ_RUST:%=fuzz-%): fuzz-%: cargo-fuzz
	@mkdir -p build/fuzz/$*
	$(CARGO) fuzz run --sanitizer none --features engine --codegen-units 16 --target-dir target/fuzz \
		$* build/fuzz/$* -- $(FUZZ_OPTIONS)

$(FUZZ_NATIVE:%=fuzz-%): fuzz-%: $(FUZZ_PROGRAMS)/%
	@mkdir -p build/fuzz/$*
	$(FUZZ_ENVIRONMENT) $< build/fuzz/$* $(FUZZ_OPTIONS) -max_len=256

# gfortran's library leaks memory in defined input, so the fuzzer works in a series of processes.
fuzz-fortran_read: FUZZ_ENVIRONMENT = ASAN_OPTIONS=detect_leaks=0
fuzz-fortran_read: FUZZ_OPTIONS += -fork=1 -ignore_timeouts=0

$(FUZZ_PROGRAMS)/streams: fuzz/native/streams.cpp setup-fuzz stage
	@mkdir -p $(@D)
	clang++ -std=c++17 $(FUZZ_CLANG) $< $(FUZZ_LIBRARY) -o $@

# The modules are compiled again, with checks of every index and substring.
$(FUZZ_PROGRAMS)/fortran_read: fuzz/native/fortran_read.f90 setup-fuzz stage
	@mkdir -p $(@D)
	cd $(@D) && gfortran -c -g -cpp -fcheck=bounds,do,mem,pointer -fsanitize-coverage=trace-pc \
		$(addprefix "$(CURDIR)"/,fortran/lastbit.f90 fortran/lastbit_complex.f90 $<)
	clang -c $(WARNINGS) -O2 fuzz/native/gcc_coverage.c -o $(@D)/gcc_coverage.o
	clang $(FUZZ_CLANG) $(addprefix $(@D)/,lastbit.o lastbit_complex.o fortran_read.o gcc_coverage.o) \
		-Wl,--wrap=__sanitizer_cov_trace_pc $(FUZZ_LIBRARY) -lgfortran -o $@
