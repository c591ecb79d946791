/*
 * A sum that has the same bits on any number of ranks, beside the plain one that does not.
 *
 *     mpicc mpi_sum.c $(pkg-config --cflags --libs lastbit) -lm -o mpi_sum && mpirun -n 3 ./mpi_sum
 */
#include <lastbit.h>
#include <lastbit/mpi.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

enum { TERMS = 100000 };

/* Terms of both signs and of many sizes. */
static double term(long i) { return ldexp((i % 3 ? 1.0 : -2.0) / (double)(i + 1), (int)(i * 37 % 61)); }

int main(int argc, char **argv) {
    int rank, ranks;
    lastbit_mpi_t mpi;
    MPI_Init(&argc, &argv);
    MPI_Comm_rank(MPI_COMM_WORLD, &rank);
    MPI_Comm_size(MPI_COMM_WORLD, &ranks);
    if (lastbit_mpi_create(&mpi) != MPI_SUCCESS) MPI_Abort(MPI_COMM_WORLD, EXIT_FAILURE);

    static double x[TERMS];
    size_t n = 0;
    double plain = 0;
    for (long i = rank; i < TERMS; i += ranks) plain += x[n++] = term(i);

    exact_accumulator_t sum = {{0}};
    if (exact_add_array(&sum, n, x) != LASTBIT_OK) MPI_Abort(MPI_COMM_WORLD, EXIT_FAILURE);
    MPI_Allreduce(MPI_IN_PLACE, &sum, 1, mpi.exact.type, mpi.exact.sum, MPI_COMM_WORLD);
    MPI_Allreduce(MPI_IN_PLACE, &plain, 1, MPI_DOUBLE, MPI_SUM, MPI_COMM_WORLD);

    dd_t total;
    if (rank == 0 && exact_to_dd(&sum, LASTBIT_ROUND_NEAREST, &total) == LASTBIT_OK) {
        printf("exact %a %+a\n", total.hi, total.lo);
        printf("plain %a\n", plain);
    }
    lastbit_mpi_free(&mpi);
    return MPI_Finalize();
}
