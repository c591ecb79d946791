/* The shapes of Shewchuk's functions, for the sources beside this file. They give the crate's functions further names.
 *
 * `In` is the type of an input array, and `Real` that of a number. `target(name)` is the crate's function for that type. */
#ifndef LASTBIT_PREDICATES_FORMS_H
#define LASTBIT_PREDICATES_FORMS_H

#define UNWRAP(...) __VA_ARGS__

/* Applies `form` to each predicate's name, its parameters and their names. */
#define EACH_PREDICATE(form, In, Real, target) \
    form(Real, target, orient2d, (In a, In b, In c), (a, b, c)) \
    form(Real, target, orient3d, (In a, In b, In c, In d), (a, b, c, d)) \
    form(Real, target, incircle, (In a, In b, In c, In d), (a, b, c, d)) \
    form(Real, target, insphere, (In a, In b, In c, In d, In e), (a, b, c, d, e)) \
    form(Real, target, orient4d, (In a, In b, In c, In d, In e, Real ha, Real hb, Real hc, Real hd, Real he), \
         (a, b, c, d, e, ha, hb, hc, hd, he))

#define ON_DOUBLES(name) pred_##name
#define ON_DOUBLES_EXACT(name) pred_##name##_exact
#define ON_FLOATS(name) lastbit_##name##_float
#define ON_FLOATS_EXACT(name) lastbit_##name##exact_float

#define DECLARE_PREDICATE(Real, target, name, parameters, arguments) \
    Real target(name) parameters, target##_EXACT(name) parameters;

#define MAIN_FORMS(Real, target, name, parameters, arguments) \
    Real name parameters { return target(name) arguments; } \
    Real name##exact parameters { return target##_EXACT(name) arguments; }

#define OTHER_FORMS(Real, target, name, parameters, arguments) \
    Real name##fast parameters { return target(name) arguments; } \
    Real name##slow parameters { return target##_EXACT(name) arguments; } \
    Real name##adapt(UNWRAP parameters, Real permanent) { return (void)permanent, target##_EXACT(name) arguments; }

#define DEFINE_PREDICATES(In, Real, target) \
    EACH_PREDICATE(MAIN_FORMS, In, Real, target) EACH_PREDICATE(OTHER_FORMS, In, Real, target)

/* Applies `form` to each expansion routine's result, name, parameters and their names. */
#define EACH_ROUTINE(form, In, Real, target) \
    WITH_NUMBER(form, In, Real, target, grow_expansion) \
    WITH_NUMBER(form, In, Real, target, grow_expansion_zeroelim) \
    WITH_NUMBER(form, In, Real, target, scale_expansion) \
    WITH_NUMBER(form, In, Real, target, scale_expansion_zeroelim) \
    WITH_EXPANSION(form, In, Real, target, expansion_sum) \
    WITH_EXPANSION(form, In, Real, target, expansion_sum_zeroelim1) \
    WITH_EXPANSION(form, In, Real, target, expansion_sum_zeroelim2) \
    WITH_EXPANSION(form, In, Real, target, fast_expansion_sum) \
    WITH_EXPANSION(form, In, Real, target, fast_expansion_sum_zeroelim) \
    WITH_EXPANSION(form, In, Real, target, linear_expansion_sum) \
    WITH_EXPANSION(form, In, Real, target, linear_expansion_sum_zeroelim) \
    form(int, target, compress, (int n, In e, Real *h), (n, e, h)) \
    form(Real, target, estimate, (int n, In e), (n, e))
#define WITH_NUMBER(form, In, Real, target, name) form(int, target, name, (int n, In e, Real b, Real *h), (n, e, b, h))
#define WITH_EXPANSION(form, In, Real, target, name) \
    form(int, target, name, (int m, In e, int n, In f, Real *h), (m, e, n, f, h))

#define ROUTINE_ON_DOUBLES(name) lastbit_##name
#define DECLARE_ROUTINE(Result, target, name, parameters, arguments) Result target(name) parameters;
#define DEFINE_ROUTINE(Result, target, name, parameters, arguments) Result name parameters { return target(name) arguments; }

#ifdef __cplusplus
extern "C" {
#endif
double lastbit_exactinit(void);
EACH_PREDICATE(DECLARE_PREDICATE, const double *, double, ON_DOUBLES)
EACH_PREDICATE(DECLARE_PREDICATE, const float *, float, ON_FLOATS)
EACH_ROUTINE(DECLARE_ROUTINE, const double *, double, ROUTINE_ON_DOUBLES)
EACH_ROUTINE(DECLARE_ROUTINE, const float *, float, ON_FLOATS)
#ifdef __cplusplus
}
#endif

#endif
