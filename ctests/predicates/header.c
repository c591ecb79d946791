/* A program that includes <predicates.h>, as C or C++, with the macros that the test defines. */
#include "geometry.h"

#include <predicates.h>

#ifndef REAL
#define REAL IGL_PREDICATES_REAL
#endif

#ifdef LASTBIT_PREDICATES_EXPANSIONS
#include "routines.h"
#else
#include "forms.h"

/* Without the opt-in, the routines' names are the program's. */
int estimate = 1, compress = 2;
#endif

int main(void) {
    CHECK(sizeof(REAL) == EXPECTED_SIZE);
    check_predicates();
    exactinit();
#ifdef LASTBIT_PREDICATES_EXPANSIONS
    check_routines();
#endif
    return check_status();
}
