// The same program with C++ linkage.
#include "prototypes.c"
