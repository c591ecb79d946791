/* <lastbit/predicates.h> against MPFR: on fenced arrays, on a small stack, and with subnormals flushed to zero.
 * ctest-flags: -pthread */
#include "geometry.h"

#include <lastbit.h>

#include "fp_controls.h"

enum { ORIENT2D, ORIENT3D, INCIRCLE, INSPHERE, ORIENT4D, INCIRCLE_WEIGHTED, INSPHERE_WEIGHTED, KINDS };
static const int dimensions[KINDS] = {2, 3, 2, 3, 3, 2, 3}, counts[KINDS] = {3, 4, 4, 5, 5, 4, 5};

enum { CASES = 1200 };
static struct Case {
    double points[15], extra[5], want;
} cases[KINDS][CASES];

static double call(int kind, int exact, const double *const *p, const double *w) {
#define FORM(name) (exact ? pred_##name##_exact : pred_##name)
    switch (kind) {
    case ORIENT2D: return FORM(orient2d)(p[0], p[1], p[2]);
    case ORIENT3D: return FORM(orient3d)(p[0], p[1], p[2], p[3]);
    case INCIRCLE: return FORM(incircle)(p[0], p[1], p[2], p[3]);
    case INSPHERE: return FORM(insphere)(p[0], p[1], p[2], p[3], p[4]);
    case ORIENT4D: return FORM(orient4d)(p[0], p[1], p[2], p[3], p[4], w[0], w[1], w[2], w[3], w[4]);
    case INCIRCLE_WEIGHTED: return FORM(incircle_weighted)(p[0], p[1], p[2], p[3], w[0], w[1], w[2], w[3]);
    default: return FORM(insphere_weighted)(p[0], p[1], p[2], p[3], p[4], w[0], w[1], w[2], w[3], w[4]);
    }
}

typedef struct {
    size_t n, point_count;
    const uint32_t *indices;
    const double *points, *extra;
} Batch;

static int call_batch(int kind, int indexed, Batch b, double *out) {
#define BATCH(name, ...)                                                                                               \
    (indexed ? pred_##name##_indexed(b.n, b.indices, b.point_count, __VA_ARGS__) : pred_##name##_n(b.n, __VA_ARGS__))
    switch (kind) {
    case ORIENT2D: return BATCH(orient2d, b.points, out);
    case ORIENT3D: return BATCH(orient3d, b.points, out);
    case INCIRCLE: return BATCH(incircle, b.points, out);
    case INSPHERE: return BATCH(insphere, b.points, out);
    case ORIENT4D: return BATCH(orient4d, b.points, b.extra, out);
    case INCIRCLE_WEIGHTED: return BATCH(incircle_weighted, b.points, b.extra, out);
    default: return BATCH(insphere_weighted, b.points, b.extra, out);
    }
}

static void make_cases(int kind) {
    for (struct Case *c = cases[kind]; c < cases[kind] + CASES; ++c) {
        const int where = random_int(0, 3);
        const int scale = where == 0 ? random_int(-1074, 1023) : where == 1 ? random_int(-1074, -920) : 0;
        random_points(dimensions[kind], counts[kind], c->points, scale);
        /* Coordinates or rounding errors that are subnormal, beside large coordinates. */
        const int stretch = random_int(900, 1900);
        for (int k = 0; k < counts[kind] && where == 1 && scale % 2; ++k)
            c->points[k * dimensions[kind]] = ldexp(c->points[k * dimensions[kind]], stretch);
        for (int k = 0; k < counts[kind]; ++k) c->extra[k] = c->points[k * dimensions[kind] + 1];
        c->want = exact_determinant(dimensions[kind], counts[kind], c->points, kind != ORIENT4D, kind >= ORIENT4D ? c->extra : NULL);
    }
}

static double call_fenced(int kind, int exact, const struct Case *c) {
    const double *p[5];
    for (int k = 0; k < counts[kind]; ++k)
        p[k] = fenced(k, c->points + k * dimensions[kind], (size_t)dimensions[kind] * sizeof(double));
    return call(kind, exact, p, c->extra);
}

/* From the encoding, which holds while subnormals read as zero. */
static int encoded_sign(double x) { return same_bits(x, 0) ? 0 : signbit(x) ? -1 : 1; }

static void check_scalars(int kind, int flushed) {
    for (const struct Case *c = cases[kind]; c < cases[kind] + CASES; ++c) {
        const double filtered = call_fenced(kind, 0, c), rounded = call_fenced(kind, 1, c);
        CHECK(sign_of(filtered) == encoded_sign(c->want) && sign_of(rounded) == encoded_sign(c->want));
        CHECK(same_bits(rounded, c->want) || (flushed && c->want == 0 && fabs(rounded) == DBL_MIN));
    }
}

static void check_batch(int kind, size_t n) {
    const size_t count = (size_t)counts[kind], size = count * (size_t)dimensions[kind];
    const struct Case *first = cases[kind] + random_int(0, CASES - (int)n);
    double *points = fenced(5, NULL, n * size * sizeof(double)), *extra = fenced(6, NULL, n * count * sizeof(double));
    double want[32];
    for (size_t i = 0; i < n; ++i) {
        memcpy(points + i * size, first[i].points, size * sizeof(double));
        memcpy(extra + i * count, first[i].extra, count * sizeof(double));
        want[i] = call_fenced(kind, 0, first + i);
    }
    uint32_t *indices = fenced(7, NULL, n * count * sizeof *indices);
    for (size_t i = 0; i < n * count; ++i) indices[i] = (uint32_t)((n - 1 - i / count) * count + i % count);
    const Batch batch = {n, n * count, indices, points, extra};
    double *out = fenced(0, NULL, n * sizeof *out);
    for (int indexed = 0; indexed < 2; ++indexed) {
        CHECK(call_batch(kind, indexed, batch, out) == LASTBIT_OK);
        for (size_t i = 0; i < n; ++i) CHECK(same_bits(out[i], want[indexed ? n - 1 - i : i]));
    }
    if (n == 0) return;

    out[0] = 7;
    for (int indexed = 0; indexed < 2; ++indexed) {
        CHECK(call_batch(kind, indexed, batch, NULL) == LASTBIT_ERROR_NULL_POINTER);
        CHECK(call_batch(kind, indexed, batch, points + 1) == LASTBIT_ERROR_INVALID_ARGUMENT);
        CHECK(call_batch(kind, indexed, (Batch){n, n * count, indices, NULL, extra}, out) == LASTBIT_ERROR_NULL_POINTER);
        CHECK(call_batch(kind, indexed, (Batch){SIZE_MAX, 1, indices, points, extra}, out) == LASTBIT_ERROR_INVALID_ARGUMENT);
    }
    indices[random_int(0, (int)(n * count) - 1)] = random_int(0, 1) ? (uint32_t)(n * count) : UINT32_MAX;
    CHECK(call_batch(kind, 1, batch, out) == LASTBIT_ERROR_BAD_INDEX && out[0] == 7);
}

static void *check_all(void *flushed) {
    for (int kind = 0; kind < KINDS; ++kind) {
        check_scalars(kind, *(int *)flushed);
        for (size_t n = 0; n < 128; ++n) check_batch(kind, n % 32);
    }
    return NULL;
}

#ifdef _WIN32
/* Windows cannot give a thread a stack that the program has marked. */
static void check_on_a_small_stack(void) { check_all(&(int){0}); }
#else
#include <pthread.h>
#if __has_include(<valgrind/memcheck.h>)
#include <valgrind/memcheck.h>
#else
#define VALGRIND_MAKE_MEM_DEFINED(start, size) 0
#endif

/* Runs the checks in a thread with a stack of 128 kB, of which little may be written. */
static void check_on_a_small_stack(void) {
    enum { SIZE = 128 << 10 };
    unsigned char *stack = mmap(NULL, SIZE, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    pthread_attr_t attributes;
    pthread_t thread;
    int flushed = 0;
    pthread_attr_init(&attributes);
    if (stack == MAP_FAILED || pthread_attr_setstack(&attributes, memset(stack, 0x5a, SIZE), SIZE)) abort();
    if (pthread_create(&thread, &attributes, check_all, &flushed) || pthread_join(thread, NULL)) abort();
    size_t unused = 0;
    (void)VALGRIND_MAKE_MEM_DEFINED(stack, SIZE); /* it takes what the thread popped for freed memory */
    while (stack[unused] == 0x5a) ++unused;
    /* That includes the thread's own storage and the dynamic linker's frames. */
    CHECK(SIZE - unused < 20 << 10);
}
#endif

int main(void) {
    for (int kind = 0; kind < KINDS; ++kind) make_cases(kind);
    check_on_a_small_stack();

    for (int kind = 0; kind < KINDS; ++kind) {
        CHECK(call_batch(kind, kind % 2, (Batch){0, 0, NULL, NULL, NULL}, NULL) == LASTBIT_OK);
        for (int k = 0; k < counts[kind]; ++k) {
            const double *point = cases[kind][0].points, *p[5] = {point, point, point, point, point};
            p[k] = NULL;
            CHECK(isnan(call(kind, 0, p, point)) && isnan(call(kind, 1, p, point)));
        }
    }
    set_fp_controls(with_flush_to_zero(fp_controls()));
    CHECK(lastbit_check_environment() == LASTBIT_ERROR_FLUSH_TO_ZERO);
    check_all(&(int){1});
    return check_status();
}
