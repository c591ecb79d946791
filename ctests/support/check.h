/* CHECK(condition) reports a failure and goes on; main returns check_status(). For C and C++. */
#ifndef CTESTS_CHECK_H
#define CTESTS_CHECK_H

#include <stdio.h>

static long check_count, check_failures;

#define CHECK(...) check_that((__VA_ARGS__) ? 1 : 0, #__VA_ARGS__, __FILE__, __LINE__)

static inline int check_that(int holds, const char *condition, const char *file, int line) {
    ++check_count;
    if (!holds && ++check_failures <= 40) fprintf(stderr, "%s:%d: failed: %s\n", file, line, condition);
    return holds;
}

/* A program that checked nothing fails too. */
static inline int check_status(void) {
    printf("%ld checks, %ld failures\n", check_count, check_failures);
    return check_count == 0 || check_failures != 0;
}

#endif
