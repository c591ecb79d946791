/* Finds every root of f(x) = sin x - x / 3 in [-10, 11] by interval Newton, with proof.
 *
 * For m in X, every root in X lies in N = m - f(m) / f'(X). If N lies in the interior of X, then X
 * holds exactly one root (Moore). Where f'(X) holds zero, N has two pieces, which splits the search. */
#include <stdio.h>

#include <lastbit.h>

static ddi_t f(ddi_t x) { return ddi_sub(ddi_sin(x), ddi_div(x, ddi_from_double(3))); }
static ddi_t slope(ddi_t x) { return ddi_sub(ddi_cos(x), ddi_recip(ddi_from_double(3))); }

static int proved, undecided;

/* `unique` says that x is known to hold exactly one root. */
static void search(ddi_t x, int unique) {
    if (ddi_is_empty(x)) return;
    const ddi_t m = ddi_from_dd(ddi_mid(x));
    ddi_t step[2];
    ddi_div_to_pair(f(m), slope(x), &step[0], &step[1]);
    for (int k = 0; k < 2; ++k) {
        const ddi_t newton = ddi_sub(m, step[k]), next = ddi_intersection(newton, x);
        if (ddi_is_empty(next)) continue;
        unique |= ddi_is_common(newton) && ddi_interior(newton, x);
        if (ddi_wid(next).hi > 1e-29 && !ddi_equal(next, x)) {
            search(next, unique);
        } else {
            char line[100];
            ddi_format(line, sizeof line, "%+.29f", next);
            printf("%s %s\n", unique ? "exactly one root in" : "undecided:", line);
            ++*(unique ? &proved : &undecided);
        }
    }
}

int main(void) {
    ddi_t start;
    if (ddi_parse("[-10, 11]", NULL, &start) != LASTBIT_OK) return 1;
    search(start, 0);
    printf("%d roots, and %s\n", proved, undecided ? "perhaps more" : "no others");
    return proved != 3 || undecided != 0;
}
