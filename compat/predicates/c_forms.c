/* The fast, slow and adapt forms of the predicates. The plain and exact ones are the crate's functions themselves. */
#include "forms.h"

EACH_PREDICATE(OTHER_FORMS, const double *, double, ON_DOUBLES)
