/* Makes the one call that its argument names, on ordinary data. Prints the address of lastbit_version, which tells where
 * the library was loaded, and the number of elements or products. ctests/tests/hot_loops.rs traces it. */
#include <lastbit.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>

enum { N = 4096, SIDE = 64, DEPTH = 320, ROOM = 4 * N * 3 };

static union {
    double doubles[ROOM];
    dd_t dd[ROOM / 2];
    qd_t qd[ROOM / 4];
    q50_t q50[ROOM / 4];
} x, y, out;

/* Every `step`th double gets a value in [1, 2) of 32 bits, which with zeros after it is valid in each format. */
static void fill(int step) {
    uint32_t state = 1;
    for (int i = 0; i < ROOM; i += step) {
        x.doubles[i] = 1 + (state = state * 1664525 + 1013904223) * 0x1p-32;
        y.doubles[i] = 1 + (state = state * 1664525 + 1013904223) * 0x1p-32;
    }
}

#define JOB(name, step, count, call) \
    if (strcmp(job, name) == 0) return fill(step), (void)(call), count

#define GEMM(T, side, depth) T##_gemm('N', 'N', side, side, depth, x.T[0], x.T, side, y.T, depth, out.T[0], out.T, side)

#define JOBS_OF(T, limbs)                                                                  \
    JOB(#T "_add_n", limbs, N, T##_add_n(N, x.T, y.T, out.T));                             \
    JOB(#T "_mul_n", limbs, N, T##_mul_n(N, x.T, y.T, out.T));                             \
    JOB(#T "_axpy", limbs, N, T##_axpy(N, x.T[0], x.T, 1, y.T, 1));                        \
    JOB(#T "_dot", limbs, N, T##_dot(N, x.T, 1, y.T, 1));                                  \
    JOB(#T "_gemm, plain", limbs, 16 * 16 * 256, GEMM(T, 16, 256))

static int work(const char *job) {
    JOBS_OF(dd, 2);
    JOBS_OF(qd, 4);
    JOBS_OF(q50, 4);
    JOB("dd_gemm, biased", 2, SIDE * SIDE * DEPTH, GEMM(dd, SIDE, DEPTH));
    JOB("qd_gemm, modular", 4, 96 * 96 * 128, GEMM(qd, 96, 128));
    JOB("dd_exp_n", 2, N, dd_exp_n(N, x.dd, out.dd));
    JOB("dd_log_n", 2, N, dd_log_n(N, x.dd, out.dd));
    JOB("dd_sin_n", 2, N, dd_sin_n(N, x.dd, out.dd));
    JOB("exact_sum", 1, ROOM, exact_sum(ROOM, x.doubles));
    JOB("exact_dot", 1, ROOM, exact_dot(ROOM, x.doubles, y.doubles));
    JOB("pred_orient2d_n", 1, N, pred_orient2d_n(N, x.doubles, out.doubles));
    JOB("pred_orient3d_n", 1, N, pred_orient3d_n(N, x.doubles, out.doubles));
    if (strcmp(job, "dd_mul") != 0) return 0;
    fill(2);
    for (int i = 0; i < N; ++i) out.dd[i] = (dd_mul)(x.dd[i], y.dd[i]);
    return N;
}

int main(int argc, char **argv) {
    const int count = argc == 2 ? work(argv[1]) : 0;
    printf("%ju %d\n", (uintmax_t)(uintptr_t)lastbit_version, count);
    return count == 0;
}
