/* Like the one in libquadmath's DLL, it cannot reach the program's signgam. */
#include <lastbit/cr.h>

lastbit_float128_t lgammaq(lastbit_float128_t x) { return cr_lgammaf128(x); }
