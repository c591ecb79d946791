# The loops are built for three sides: theirs is QD, ours is the staged replacement, and own is lastbit::dd.
# "native" and "clang" stand for the flags of qd_replacement.mk's native build, with GCC and with Clang.
LOOP_PLUGINS := build/bench/loops
LOOP_BUILDS := O0 O2 native clang
LOOP_COMPILER_O0 = $(CXX) -O0
LOOP_COMPILER_O2 = $(CXX) -O2
LOOP_COMPILER_native = $(CXX) $(QD_FLAGS_native)
LOOP_COMPILER_clang = clang++ $(QD_FLAGS_native)
LOOP_COMPILER_native-relaxed = $(LOOP_COMPILER_native) -DLASTBIT_RELAXED
LOOP_COMPILER_clang-relaxed = $(LOOP_COMPILER_clang) -DLASTBIT_RELAXED
# -Bsymbolic makes the calls of inline functions direct, as they are in a program.
LOOP_PLUGIN = $(LOOP_COMPILER_$*) -std=c++17 $(WARNINGS) -shared -fPIC -Wl,-Bsymbolic $< -o $@
LOOP_SOURCES := benches/peers/operators/loops.cpp benches/peers/operators/loops.h
LOOP_HEADERS := $(shell find include -type f)
LOOP_QD_CONFIG = "$(STAGE)/lib/lastbit/qd/bin/qd-config"
# Debian's qd.pc misspells this folder.
LOOP_THEIR_MODULES = $(dir $(firstword $(wildcard $(dir $(shell $(CC) -print-file-name=libqdmod.so))fortran/*/ddmodule.mod)))

$(LOOP_PLUGINS)/theirs-%.so: $(LOOP_SOURCES)
	@mkdir -p $(@D)
	$(LOOP_PLUGIN) -lqd

$(LOOP_PLUGINS)/ours-%.so: $(LOOP_SOURCES) $(LOOP_HEADERS) | stage
	@mkdir -p $(@D)
	$(LOOP_PLUGIN) $$($(LOOP_QD_CONFIG) --cxxflags --libs)

$(LOOP_PLUGINS)/own-%.so: $(LOOP_SOURCES) $(LOOP_HEADERS) | stage
	@mkdir -p $(@D)
	$(LOOP_PLUGIN) -DOWN_TYPE -Iinclude -L"$(STAGE)/lib" -Wl,-rpath,"$(STAGE)/lib" -llastbit

$(LOOP_PLUGINS)/theirs-fortran.so: benches/peers/operators/sums.f90
	@mkdir -p $(@D)
	gfortran -O2 $(WARNINGS) -shared -fPIC $< -o $@ -I$(LOOP_THEIR_MODULES) -lqdmod -lqd

$(LOOP_PLUGINS)/ours-fortran.so: benches/peers/operators/sums.f90 | stage
	@mkdir -p $(@D)
	gfortran -O2 $(WARNINGS) -shared -fPIC $< -o $@ $$($(LOOP_QD_CONFIG) --fcflags --fclibs)

build/bench/operators: $(foreach build,$(LOOP_BUILDS) fortran,$(LOOP_PLUGINS)/theirs-$(build).so) \
	$(foreach build,$(LOOP_BUILDS) native-relaxed clang-relaxed,$(LOOP_PLUGINS)/ours-$(build).so $(LOOP_PLUGINS)/own-$(build).so) \
	$(LOOP_PLUGINS)/ours-fortran.so
build/bench/operators: BENCH_FLAGS += '-DPLUGINS="$(CURDIR)/$(LOOP_PLUGINS)"'
build/bench/operators: BENCH_LIBS = -ldl
