/*
 * Solves an ill-conditioned system to the last bit of a double, by iterative refinement.
 *
 * The factorisation is in double. Only the residual needs more, since it cancels almost entirely.
 *
 *     cc refinement.c $(pkg-config --cflags --libs lastbit) -lm -o refinement && ./refinement
 */
#include <lastbit.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

enum { N = 11, MOST_STEPS = 20 };

/* Matrices are stored by columns: a[j][i] is in row i. This one is positive definite, and needs no pivoting. */
static void factorise(double a[N][N]) {
    for (int k = 0; k < N; ++k)
        for (int i = k + 1; i < N; ++i) {
            a[k][i] /= a[k][k];
            for (int j = k + 1; j < N; ++j) a[j][i] -= a[k][i] * a[j][k];
        }
}

static void solve(double lu[N][N], double x[N]) {
    for (int j = 0; j < N; ++j)
        for (int i = j + 1; i < N; ++i) x[i] -= lu[j][i] * x[j];
    for (int j = N - 1; j >= 0; --j) {
        x[j] /= lu[j][j];
        for (int i = 0; i < j; ++i) x[i] -= lu[j][i] * x[j];
    }
}

int main(void) {
    /* Hilbert's matrix, of condition number 5e14, scaled to integers so that the solution is exactly 1, ..., N. */
    const double scale = 232792560; /* a multiple of 1, ..., 21 */
    double a[N][N], lu[N][N], b[N] = {0}, x[N] = {0};
    for (int j = 0; j < N; ++j)
        for (int i = 0; i < N; ++i) {
            a[j][i] = scale / (i + j + 1);
            b[i] += a[j][i] * (j + 1);
        }
    memcpy(lu, a, sizeof a);
    factorise(lu);

    for (int step = 0; step < MOST_STEPS; ++step) {
        dd_t residual[N];
        const int status = dd_residual_d('N', N, N, &a[0][0], N, x, 1, b, 1, residual, 1);
        if (status != LASTBIT_OK) {
            fprintf(stderr, "%s\n", lastbit_status_message(status));
            return 1;
        }
        double correction[N], error = 0;
        for (int i = 0; i < N; ++i) correction[i] = residual[i].hi;
        solve(lu, correction);
        for (int i = 0; i < N; ++i) {
            x[i] += correction[i];
            error += fabs(x[i] - (i + 1));
        }
        printf("step %d: error %.1e\n", step, error);
        if (error == 0) return 0;
    }
    return 1;
}
