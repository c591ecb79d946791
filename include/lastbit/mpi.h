/*
 * MPI datatypes and reductions for dd, qd, q50, their complex numbers and the exact accumulator, for C and C++.
 *
 * All the code is in this header, so the library does not link MPI, and any implementation of MPI will do.
 *
 *     lastbit_mpi_t mpi;
 *     lastbit_mpi_create(&mpi);
 *     MPI_Allreduce(&mine, &total, 1, mpi.exact.type, mpi.exact.sum, MPI_COMM_WORLD);
 *     lastbit_mpi_free(&mpi);
 */

#ifndef LASTBIT_MPI_H
#define LASTBIT_MPI_H

#include <mpi.h>

#include "complex.h"
#include "dd.h"
#include "exact.h"
#include "q50.h"
#include "qd.h"

#include "macros/c_push.h"

#ifdef __cplusplus
extern "C" {
#endif

/**
 * The datatype of one format, and the operations for that datatype alone.
 *
 * `sum` and `prod` round at every step, so their last bits depend on the number of ranks and on the MPI library.
 * `min` and `max` prefer a number to a NaN, as `dd_fmin` does.
 */
typedef struct lastbit_mpi_real_t {
    /** The datatype of one value. */
    MPI_Datatype type;
    /** A reduction, for `type` only. */
    MPI_Op sum, prod, min, max;
} lastbit_mpi_real_t;

/** The datatype of `exact_accumulator_t`, and its sum, which has the same bytes in any order. */
typedef struct lastbit_mpi_exact_t {
    /** The datatype of one value. */
    MPI_Datatype type;
    /** The exact sum, for `type` only. */
    MPI_Op sum;
} lastbit_mpi_exact_t;

/** The datatype of one complex format, and its operations, which round as the real ones do. */
typedef struct lastbit_mpi_complex_t {
    /** The datatype of one value. */
    MPI_Datatype type;
    /** A reduction, for `type` only. */
    MPI_Op sum, prod;
} lastbit_mpi_complex_t;

/** All the datatypes and operations. `lastbit_mpi_create` fills it in. */
typedef struct lastbit_mpi_t {
    /** The handles of a real format. */
    lastbit_mpi_real_t dd, qd, q50;
    /** The handles of the exact accumulator. */
    lastbit_mpi_exact_t exact;
    /** The handles of a complex format. */
    lastbit_mpi_complex_t ddc, qdc, q50c;
} lastbit_mpi_t;

/* Defines the MPI_User_function lastbit_mpi_<name>, which runs `step` for each i on x[i] and y[i]. */
#define LASTBIT_MPI_REDUCTION(name, T, step) \
    static inline void lastbit_mpi_##name(void *in, void *inout, int *length, MPI_Datatype *type) { \
        const T *x = (const T *)in; \
        T *y = (T *)inout; \
        int i; \
        (void)type; \
        for (i = 0; i < *length; ++i) step; \
    }
#define LASTBIT_MPI_REDUCTIONS(p) \
    LASTBIT_MPI_REDUCTION(p##_sum, p##_t, y[i] = p##_add(x[i], y[i])) \
    LASTBIT_MPI_REDUCTION(p##_prod, p##_t, y[i] = p##_mul(x[i], y[i])) \
    LASTBIT_MPI_REDUCTION(p##_min, p##_t, y[i] = p##_fmin(x[i], y[i])) \
    LASTBIT_MPI_REDUCTION(p##_max, p##_t, y[i] = p##_fmax(x[i], y[i])) \
    LASTBIT_MPI_REDUCTION(p##c_sum, p##c_t, y[i] = p##c_add(x[i], y[i])) \
    LASTBIT_MPI_REDUCTION(p##c_prod, p##c_t, y[i] = p##c_mul(x[i], y[i]))

LASTBIT_MPI_REDUCTIONS(dd)
LASTBIT_MPI_REDUCTIONS(qd)
LASTBIT_MPI_REDUCTIONS(q50)
LASTBIT_MPI_REDUCTION(exact_sum, exact_accumulator_t, exact_merge(&y[i], &x[i]))

#undef LASTBIT_MPI_REDUCTIONS
#undef LASTBIT_MPI_REDUCTION

/* Each of these three makes or frees one handle. `*status` keeps the first error, after which new handles are null. */

static inline void lastbit_mpi_new_type(int *status, MPI_Datatype *type, size_t words, MPI_Datatype word) {
    MPI_Datatype made = *type = MPI_DATATYPE_NULL;
    if (*status == MPI_SUCCESS) *status = MPI_Type_contiguous((int)words, word, &made);
    if (*status != MPI_SUCCESS) return;
    *status = MPI_Type_commit(&made);
    *type = made;
}

static inline void lastbit_mpi_new_op(int *status, MPI_Op *op, MPI_User_function *function, int commutes) {
    if (*status == MPI_SUCCESS) *status = MPI_Op_create(function, commutes, op);
    if (*status != MPI_SUCCESS) *op = MPI_OP_NULL;
}

static inline void lastbit_mpi_drop(int *status, MPI_Datatype *type, MPI_Op *op) {
    int result = MPI_SUCCESS;
    if (type && *type != MPI_DATATYPE_NULL) result = MPI_Type_free(type);
    if (op && *op != MPI_OP_NULL) result = MPI_Op_free(op);
    if (*status == MPI_SUCCESS) *status = result;
}

/** Frees the handles and makes them null. Call it before MPI_Finalize. Returns an MPI error code. */
static inline int lastbit_mpi_free(lastbit_mpi_t *mpi) {
    int status = MPI_SUCCESS, i;
    if (!mpi) return MPI_ERR_ARG;
    for (i = 0; i < 3; ++i) {
        lastbit_mpi_real_t *real = i == 0 ? &mpi->dd : i == 1 ? &mpi->qd : &mpi->q50;
        lastbit_mpi_complex_t *pair = i == 0 ? &mpi->ddc : i == 1 ? &mpi->qdc : &mpi->q50c;
        lastbit_mpi_drop(&status, &real->type, NULL);
        lastbit_mpi_drop(&status, NULL, &real->sum);
        lastbit_mpi_drop(&status, NULL, &real->prod);
        lastbit_mpi_drop(&status, NULL, &real->min);
        lastbit_mpi_drop(&status, NULL, &real->max);
        lastbit_mpi_drop(&status, &pair->type, NULL);
        lastbit_mpi_drop(&status, NULL, &pair->sum);
        lastbit_mpi_drop(&status, NULL, &pair->prod);
    }
    lastbit_mpi_drop(&status, &mpi->exact.type, NULL);
    lastbit_mpi_drop(&status, NULL, &mpi->exact.sum);
    return status;
}

/** Makes the handles. Call it after MPI_Init. Returns an MPI error code; after an error the handles are null. */
static inline int lastbit_mpi_create(lastbit_mpi_t *mpi) {
    int status = MPI_SUCCESS;
    if (!mpi) return MPI_ERR_ARG;
    /* Exchanging two operands can change the limbs of a result, so MPI must keep them in the order of the ranks. */
#define LASTBIT_MPI_CREATE(p) \
    lastbit_mpi_new_type(&status, &mpi->p.type, sizeof(p##_t) / sizeof(double), MPI_DOUBLE); \
    lastbit_mpi_new_op(&status, &mpi->p.sum, lastbit_mpi_##p##_sum, 0); \
    lastbit_mpi_new_op(&status, &mpi->p.prod, lastbit_mpi_##p##_prod, 0); \
    lastbit_mpi_new_op(&status, &mpi->p.min, lastbit_mpi_##p##_min, 0); \
    lastbit_mpi_new_op(&status, &mpi->p.max, lastbit_mpi_##p##_max, 0); \
    lastbit_mpi_new_type(&status, &mpi->p##c.type, sizeof(p##c_t) / sizeof(double), MPI_DOUBLE); \
    lastbit_mpi_new_op(&status, &mpi->p##c.sum, lastbit_mpi_##p##c_sum, 0); \
    lastbit_mpi_new_op(&status, &mpi->p##c.prod, lastbit_mpi_##p##c_prod, 0)
    LASTBIT_MPI_CREATE(dd);
    LASTBIT_MPI_CREATE(qd);
    LASTBIT_MPI_CREATE(q50);
#undef LASTBIT_MPI_CREATE
    lastbit_mpi_new_type(&status, &mpi->exact.type, sizeof(exact_accumulator_t) / sizeof(uint64_t), MPI_UINT64_T);
    lastbit_mpi_new_op(&status, &mpi->exact.sum, lastbit_mpi_exact_sum, 1);
    if (status != MPI_SUCCESS) lastbit_mpi_free(mpi);
    return status;
}

#ifdef __cplusplus
} /* extern "C" */
#endif

#include "macros/c_pop.h"

#endif /* LASTBIT_MPI_H */
