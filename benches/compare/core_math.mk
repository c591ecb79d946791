# CORE-MATH, the peer of long_double.cpp and binary128.cpp.

# `make check-bench` does not optimise, so its objects have a folder of their own.
CORE_MATH := build/bench/core_math$(BENCH_OVERRIDE)
# Looked up once, on first use.
CORE_MATH_CRATE = $(eval CORE_MATH_CRATE := $(shell echo "$(call crate_folder,core-math-sys)"))$(CORE_MATH_CRATE)

build/bench/long_double: $(patsubst %,$(CORE_MATH)/%l.o,exp exp2 log2 pow cbrt hypot rsqrt atan2)
build/bench/binary128: $(patsubst %,$(CORE_MATH)/%q.o,exp exp2 exp10 expm1 log sqrt cbrt rsqrt hypot \
	sin cos asin acos atan atan2)
build/bench/binary128: BENCH_LIBS += -lquadmath

# $(call core_math,COMPILER,FOLDER,SUFFIX) builds one function. Its cr_ name is lastbit's too, so it is renamed.
# So is the name without cr_, which some files define, and which would hide libquadmath's function.
core_math = mkdir -p $(@D) && $(1) -O3 -march=native $(BENCH_OVERRIDE) -w -Dcr_$*$(3)=core_math_$*$(3) \
	$(if $(filter q,$(3)),-D$*q=unused_$*q) -c "$(CORE_MATH_CRATE)/vendor/src/$(2)/$*/$*$(3).c" -o $@

# GCC 12 lacks __builtin_addcl, which atan2l and most of the binary128 functions need. Clang's build of the rest of
# those is the faster one.
$(CORE_MATH)/%l.o:
	$(call core_math,$(if $(filter atan2,$*),clang,$(CC)),binary80,l)

$(CORE_MATH)/%q.o:
	$(call core_math,clang,binary128,q)
