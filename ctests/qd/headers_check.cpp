// A program with one inline operation and one call, which links with either library whichever headers it had.
#include <qd/dd_real.h>

int main(int count, char **) { return sqrt(dd_real(count) + 3) == 2 ? 0 : 1; }
