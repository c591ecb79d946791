build/bench/eigen: BENCH_FLAGS += -DNDEBUG $(patsubst -I%,-isystem %,$(shell pkg-config --cflags eigen3))
