/* Prints a digest of large results, computed with the number of threads that the argument gives. */
#define _POSIX_C_SOURCE 200809L
#include <lastbit.h>
#include <stdio.h>
#include <stdlib.h>

enum { SIDE = 400, N = SIDE * SIDE, M = 67 };

static uint64_t digest;

static void absorb(const void *data, size_t size) {
    for (size_t i = 0; i < size; ++i) digest = (digest ^ ((const unsigned char *)data)[i]) * 0x100000001b3;
}

static double d[N];

#define ABSORB_FORMAT(p) \
    do { \
        static p##_t x[N], out[M * M]; \
        for (size_t i = 0; i < N; ++i) x[i] = p##_div_d(p##_from_double(d[i]), 3); \
        const p##_t sums[] = {p##_sum(N, x, 1), p##_dot(N, x, 1, x, -1), p##_nrm2(N - 1, x, 1)}; \
        absorb(sums, sizeof sums); \
        failed |= p##_gemm('N', 'T', M, M, 333, x[1], x, SIDE, x + M, SIDE, p##_from_double(0), out, M); \
        failed |= p##_gemv('N', SIDE, SIDE, x[2], x, SIDE, x, 3, x[3], out, 1); \
        failed |= p##_gemv('T', SIDE, SIDE, x[2], x, SIDE, x, 1, x[3], out, -2); \
        failed |= p##_axpy(M * M, x[4], x, 2, out, 1) | p##_scal(M * M, x[5], out, 1); \
        absorb(out, sizeof out); \
    } while (0)

#ifdef NO_FORK
#define works_after_fork(want) 1
#else
#include <sys/wait.h>
#include <unistd.h>

/* In a child of a process with threads, operations must not wait for threads that are gone. */
static int works_after_fork(double want) {
    int status;
    const pid_t child = fork();
    if (child == 0) {
        alarm(60);
        const int alone = lastbit_threads() == 1 && exact_sum(N, d) == want;
        _exit(!(alone && lastbit_set_threads(2) == LASTBIT_OK && lastbit_threads() == 2 && exact_sum(N, d) == want));
    }
    return child > 0 && waitpid(child, &status, 0) == child && status == 0;
}
#endif

int main(int argc, char **argv) {
    const size_t threads = argc > 1 ? (size_t)atoi(argv[1]) : 1;
    int failed = lastbit_threads() != 1 || lastbit_set_threads(threads) != LASTBIT_OK || lastbit_threads() != threads;
    for (uint64_t i = 0, state = 1; i < N; ++i) {
        state = state * 6364136223846793005u + 1442695040888963407u;
        d[i] = ((double)(state >> 11) - 0x1p52) / (double)(1 << i % 23);
    }
    ABSORB_FORMAT(dd);
    ABSORB_FORMAT(qd);
    ABSORB_FORMAT(q50);

    static dd_t mixed[SIDE + 1];
    failed |= dd_residual_d('N', SIDE, SIDE, d, SIDE, d, 1, d, 2, mixed, 1);
    mixed[SIDE] = dd_dot_d(N, d, 1, d, -1);
    const double exact[] = {exact_sum(N, d), exact_dot(N - 1, d, d + 1)};
    absorb(mixed, sizeof mixed);
    absorb(exact, sizeof exact);
    printf("%016llx\n", (unsigned long long)digest);
    /* The threads are still there at exit. */
    return failed || !works_after_fork(exact[0]);
}
