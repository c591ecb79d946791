# CORE-MATH uses the same names as lastbit, so its functions are renamed.
build/bench/long_double: $(patsubst %,build/bench/core_math_%.o,exp exp2 log2 pow cbrt hypot rsqrt)

build/bench/core_math_%.o:
	@mkdir -p $(@D)
	$(CC) -O3 -march=native -w -Dcr_$*l=core_math_$*l -o $@ \
		-c "$(call crate_folder,core-math-sys)/vendor/src/binary80/$*/$*l.c"
