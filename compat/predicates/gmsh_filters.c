/* robustPredicates::o3dstaticfilter and ispstaticfilter, under their names in the Itanium C++ ABI.
 *
 * Gmsh computes a determinant inline, and trusts its sign if its size exceeds the filter. Nothing exceeds infinity, so
 * every sign comes from the exact predicate, whatever the bounding box and the flags that Gmsh was compiled with. */
#include <math.h>

double _ZN16robustPredicates15o3dstaticfilterE = INFINITY;
double _ZN16robustPredicates15ispstaticfilterE = INFINITY;
