/* Muller's recurrence: u(0) = 2, u(1) = -4, u(n) = 111 - (1130 - 3000 / u(n-2)) / u(n-1).
 * It tends to 6, but each step multiplies a rounding error by 17 and so every format ends at 100. More bits last longer. */
#include <lastbit.h>
#include <stdio.h>

/* The formats share their names, so one macro serves them all. */
#define DEFINE_TERM(p) \
    static void print_##p##_term(int n) { \
        p##_t before = p##_from_double(2), u = p##_from_double(-4); \
        char text[40]; \
        for (int i = 1; i < n; ++i) { \
            const p##_t next = p##_d_sub(111, p##_div(p##_d_sub(1130, p##_d_div(3000, before)), u)); \
            before = u; \
            u = next; \
        } \
        p##_format(text, sizeof text, "%26.20f", u); \
        fputs(text, stdout); \
    }
DEFINE_TERM(dd)
DEFINE_TERM(q50)
DEFINE_TERM(qd)

int main(void) {
    const int status = lastbit_check_environment();
    if (status != LASTBIT_OK) {
        fprintf(stderr, "%s\n", lastbit_status_message(status));
        return 1;
    }
    printf("%2s%26s%26s%26s\n", "n", "dd", "q50", "qd");
    for (int n = 10; n <= 70; n += 10) {
        printf("%2d", n);
        print_dd_term(n);
        print_q50_term(n);
        print_qd_term(n);
        putchar('\n');
    }
    return 0;
}
