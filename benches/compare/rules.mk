# One program for each benches/compare/<family>.cpp, linked with the shared library. A <family>.mk beside it may add
# prerequisites (objects and archives among them are linked) and extend BENCH_FLAGS or BENCH_LIBS for its target.

BENCH_FAMILIES := $(filter-out harness first_release,$(basename $(notdir $(wildcard benches/compare/*.cpp))))
BENCH_PROGRAMS := $(BENCH_FAMILIES:%=build/bench/%)
BENCH_RECORD := build/bench/results.tsv
# The processor, as the pages name it. Set it where a virtual machine hides the model.
BENCH_PROCESSOR ?= $(shell LC_ALL=C lscpu | sed -n 's/^Model name: *//p' | head -n 1)
# After a run on AVX-512, these run again on AVX2.
BENCH_ON_BOTH_PATHS := build/bench/arrays build/bench/array_functions

# Peers get their best flags; QD uses the FMA only when told how.
BENCH_FLAGS = -std=c++17 -O3 -march=native $(WARNINGS) -Iinclude \
	'-DQD_FMA(a,b,c)=__builtin_fma(a,b,c)' '-DQD_FMS(a,b,c)=__builtin_fma(a,b,-(c))'
BENCH_LIBS = -lqd -lmpfi -lmpfr -lgmp

# In a recipe, $(call crate_folder,NAME) is the source of a crate that any workspace member depends on.
crate_folder = $$(dirname "$$($(CARGO) metadata --format-version 1 --all-features \
	| grep -o '"manifest_path":"[^"]*/$(1)-[0-9][^"/]*/Cargo.toml' | cut -d'"' -f4)")

build/bench/harness.o: benches/compare/harness.cpp benches/compare/harness.hpp
	@mkdir -p $(@D)
	$(CXX) -std=c++17 -O1 $(WARNINGS) -Iinclude -c $< -o $@

$(BENCH_PROGRAMS): build/bench/%: benches/compare/%.cpp build/bench/harness.o | library
	$(CXX) $(BENCH_FLAGS) $(BENCH_OVERRIDE) -MMD -MP -MF $@.d $< $(filter %.o %.a,$^) -o $@ \
		-Ltarget/release -Wl,-rpath,$(CURDIR)/target/release -llastbit $(BENCH_LIBS)

-include $(wildcard build/bench/*.d)
include $(filter-out %/rules.mk,$(wildcard benches/compare/*.mk))

.PHONY: bench bench-programs check-bench bench-report criterion setup-bench

setup-bench: workspace
	@tools/setup.sh bench

bench-programs: $(BENCH_PROGRAMS)

# Optimising would take most of the time. The programs are removed, so that `make bench` never times them.
check-bench: ## Check that the benchmarks build
	@rm -f $(BENCH_PROGRAMS)
	@status=0; $(MAKE) bench-programs BENCH_OVERRIDE=-O0 || status=$$?; rm -f $(BENCH_PROGRAMS); exit $$status

BENCH_RUN = LASTBIT_BENCH_RECORD=$(BENCH_RECORD) LASTBIT_BENCH_PROCESSOR="$(BENCH_PROCESSOR)" $$program $(ROWS)

# The last line marks a run that timed every row. Only such a run replaces the whole of benches/results.tsv.
bench: setup-bench ## Time lastbit beside its peers; ROWS="dd_add exp" selects rows
	@$(MAKE) bench-programs bench-first-release $(SPECTRA_PEER)
	@: >$(BENCH_RECORD)
	@set -e; for program in $(BENCH_PROGRAMS); do $(BENCH_RUN); done
	@set -e; if cut -f 3 $(BENCH_RECORD) | grep -qx avx512; then \
		for program in $(BENCH_ON_BOTH_PATHS); do LASTBIT_CPU=avx2 $(BENCH_RUN); done; fi
	@$(if $(strip $(ROWS)),:,echo '# complete' >>$(BENCH_RECORD))

bench-report: ## Publish the last `make bench` in docs/benchmarks.md, docs/performance.md and the chart
	$(PYTHON) tools/bench_report.py $(BENCH_RECORD)

criterion: ## Run the criterion benchmarks, for tuning; ROWS selects
	$(CARGO) bench -p lastbit-criterion -- $(ROWS)
