// The operators of -DLASTBIT_RELAXED as a function that relaxed.rs can load.
#include <lastbit/inline.hpp>
#include <stddef.h>

struct Pair {
    double hi, lo;
};

// `row` counts the rows of ROWS in climbs.rs. False if the operator is not relaxed on this CPU.
extern "C" bool apply(size_t row, const Pair &x, const Pair &y, Pair &result) {
    using namespace lastbit::kernel::relaxed;
    switch (row) {
    case 0: return add(x, y, result);
    case 1: return mul(x, y, result);
    case 2: return div(x, y, result);
    case 4: return add(x, y.hi, result);
    case 5: return mul(x, y.hi, result);
    case 6: return div(x, y.hi, result);
    case 7: return div(x.hi, y, result);
    default: return false;
    }
}
