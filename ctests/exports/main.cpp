// Calls every export of the C interface. "exports.inc", which the test writes from tools/exports.tsv, lists them.
//
//   program digest N        prints a digest of each function's results on N valid inputs, which must be varied
//   program threads N       the same from many threads at once, which must agree
//   program environments N  cr_, f80_ and f128_ give those results in every floating-point environment
//   program hostile N       any bits, in every environment
//   program traps N         finite results from operands below 2^500 raise no invalid, divide-by-zero or overflow
//   program replacement N LIBRARY SYMBOL=NAME...
//                           each symbol of that library gives the digest of the function NAME, and takes any bits
//
// In every case no call may crash, hang, change the environment, or write where it promised not to.
#include "call.hpp"
#include "fp_controls.h"

#include <atomic>
#include <cfenv>
#include <chrono>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <set>
#include <sstream>
#include <thread>

#if defined(__linux__) && defined(__x86_64__)
#define WITH_REPLACEMENTS
#include <dlfcn.h>
#endif

namespace {

thread_local const char *running = "main";
thread_local unsigned long allocations;

[[noreturn]] void fail(const char *what) {
    std::fprintf(stderr, "%s: %s\n", running, what);
    std::fflush(stderr);
    std::_Exit(1);
}

std::atomic<const char *> last_started{"main"};
std::atomic<unsigned long> starts;

void start(const Signature &signature) {
    last_started = running = signature.name.c_str();
    ++starts;
}

// Ends the program when a function has taken minutes.
void watch() {
    for (unsigned long seen = 0;; seen = starts) {
        std::this_thread::sleep_for(std::chrono::minutes(2));
        running = last_started;
        if (starts == seen) fail("hangs");
    }
}

struct Export {
    Signature signature;
    void (*address)();
    const char *(*make_with)(Call &, void (*address)());
    const char *make(Call &call) const { return make_with(call, address); }
};

Signature signature_of(const char *name, const char *parameters) {
    Signature signature{name, {}};
    std::istringstream words(parameters);
    for (std::string word; words >> word;) signature.parameters.push_back(word);
    return signature;
}

template <class Function> Export describe(const char *name, Function *function, const char *parameters) {
    const auto make = [](Call &call, void (*address)()) { return call.make(reinterpret_cast<Function *>(address)); };
    return {signature_of(name, parameters), reinterpret_cast<void (*)()>(function), make};
}

const std::vector<Export> exports = {
#define EXPORT(function, name, parameters) describe(name, function, parameters),
#include "exports.inc"
};

struct Environment {
    int rounding = FE_TONEAREST;
    bool coarse = false; // flush-to-zero, denormals-are-zero and a 53-bit x87
};

const Environment environments[] = {{FE_TONEAREST, false}, {FE_TONEAREST, true}, {FE_UPWARD, false},     {FE_UPWARD, true},
                                    {FE_DOWNWARD, false},  {FE_DOWNWARD, true},  {FE_TOWARDZERO, false}, {FE_TOWARDZERO, true}};

void enter(const Environment &environment) {
    std::fesetround(environment.rounding);
    if (environment.coarse) set_fp_controls(with_short_x87(with_flush_to_zero(fp_controls())));
}

// What the successful calls of one function gave. A digest of refusals, or of one answer, would pin nothing.
struct Variety {
    std::set<uint64_t> results;
    bool only_answers = false, has_large = false;

    void add(const Call &call, uint64_t result) {
        if (!call.succeeded) return;
        results.insert(result);
        only_answers = call.only_answers, has_large |= call.is_large();
    }

    void check(const Signature &signature, int calls) const {
        const bool is_constant = signature.parameters.empty() || signature.name == "exact_clear";
        const bool has_few = only_answers || signature.ends_with("_sign") || signature.has("_compare") || signature.has("_is_valid");
        if (results.size() < (is_constant ? 1 : has_few ? 2 : size_t(calls) / 10)) fail("its inputs give too few different results");
        if (signature.is_rectangular_solver() && !has_large) fail("no large call succeeded");
    }
};

uint64_t run(const Export &function, int calls, bool hostile, const Environment &environment = {}, Variety *variety = nullptr) {
    const Signature &signature = function.signature;
    const bool may_allocate = signature.has("gemm") || signature.has("mpfr") || signature.has("threads") || signature.is_solver();
    start(signature);
    const uint64_t usual = fp_controls();
    const Call::Around around = [&](const Call::Bare &call) {
        enter(environment);
        const uint64_t before = fp_controls(), allocated = allocations;
        call();
        if (fp_controls() != before) fail("changed the floating-point environment");
        if (allocations != allocated && !may_allocate) fail("allocated");
        set_fp_controls(usual);
    };
    Digest seed, digest;
    seed.add(running);
    if (hostile) seed.add(environment.rounding + environment.coarse);
    Values values(seed.hash, hostile);
    for (int i = 0; i < calls; ++i) {
        digest.recent = 0;
        Call call(signature, values, digest, around);
        if (const char *fault = function.make(call)) fail(fault);
        if (variety) variety->add(call, digest.recent);
    }
    return digest.hash;
}

std::string digests(int calls, bool must_vary = false) {
    std::string lines;
    for (const Export &function : exports) {
        // These tell of the library or the process, not of numbers.
        if (function.signature.starts_with("lastbit_") && !function.signature.has("_parse")) continue;
        Variety variety;
        const unsigned long long digest = run(function, calls, false, {}, &variety);
        if (must_vary) variety.check(function.signature, calls);
        char hash[20];
        std::snprintf(hash, sizeof hash, " %016llx\n", digest);
        lines += function.signature.name + hash;
    }
    return lines;
}

// The threads also race to make the first call, which chooses the CPU path.
void from_threads(int calls) {
    std::vector<std::string> results(8);
    std::vector<std::thread> threads;
    for (std::string &result : results) threads.emplace_back([&result, calls] { result = digests(calls); });
    for (std::thread &thread : threads) thread.join();
    const std::string alone = digests(calls);
    for (const std::string &result : results)
        if (result != alone) fail("threads disagree");
}

void in_every_environment(int calls) {
    for (const Export &function : exports) {
        const bool follows_mode = function.signature.starts_with("cr_");
        const bool ignores_mode = function.signature.starts_with("f80_") || function.signature.starts_with("f128_") ||
                                  function.signature.has("_float128");
        if (!follows_mode && !ignores_mode) continue;
        for (const Environment &environment : environments) {
            const Environment plain{follows_mode ? environment.rounding : FE_TONEAREST, false};
            if (run(function, calls, false, environment) != run(function, calls, false, plain)) fail("depends on the environment");
        }
    }
}

void with_any_bits(int calls) {
    for (const Export &function : exports) {
        for (const Environment &environment : environments) run(function, calls, true, environment);
        lastbit_set_threads(1);
    }
}

#ifdef WITH_REPLACEMENTS
template <dd_t operation(dd_t, dd_t)> dd_t by_reference(const dd_t *a, const dd_t *b) { return operation(*a, *b); }

// The replacements' functions that are not just another name for an export. Gmsh's two have nothing to be compared with.
const std::vector<Export> other_forms = {
    describe("dd_add_", by_reference<dd_add>, "a b"),
    describe("dd_sub_", by_reference<dd_sub>, "a b"),
    describe("dd_mul_", by_reference<dd_mul>, "a b"),
    describe<int(const double *, const double *, const double *, double *)>("pred_orient2d_terms", nullptr, "a b c h"),
    describe<int(const double *, const double *, const double *, const double *, double *)>("pred_orient3d_terms", nullptr, "a b c d h"),
};

const Export &called(const std::string &name) {
    for (const std::vector<Export> *list : {&exports, &other_forms})
        for (const Export &function : *list)
            if (function.signature.name == name) return function;
    fail("has no counterpart");
}

void in_replacement(int calls, const char *file, const std::vector<std::string> &pairs) {
    void *library = dlopen(file, RTLD_NOW);
    if (!library) fail(dlerror());
    for (const std::string &pair : pairs) {
        running = pair.c_str();
        const size_t sign = pair.find('=');
        const Export &original = called(pair.substr(sign + 1));
        Export replacement = original;
        replacement.address = reinterpret_cast<void (*)()>(dlsym(library, pair.substr(0, sign).c_str()));
        if (!replacement.address) fail("is missing");
        if (original.address && run(replacement, calls, false) != run(original, calls, false)) fail("differs in the replacement");
        for (const Environment &environment : environments) run(replacement, calls, true, environment);
        start(original.signature); // the watching thread must not keep the name of a copy that is about to end
    }
}
#endif

// Conversions, comparisons and norms raise nothing for finite operands of any size.
bool takes_any_size(const Signature &signature) {
    if (signature.starts_with("ddi_") || signature.starts_with("expansion_")) return false;
    for (const char *part : {"_to_", "_from_", "_cmp", "_lt", "_fmin", "_nrm2", "_format", "_renormalize", "_floor", "_frexp"})
        if (signature.has(part)) return true;
    return false;
}

// Prints each function that breaks the rule, with the number of its first such call, and returns how many do.
int with_traps(int calls) {
    int broken = 0;
    for (const Export &function : exports) {
        start(function.signature);
        int raised = 0;
        const Call::Around around = [&](const Call::Bare &call) {
            std::feclearexcept(FE_ALL_EXCEPT);
            call();
            raised = std::fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW);
        };
        Digest seed;
        seed.add(running);
        Values values(seed.hash, false);
        for (int i = 0; i < calls; ++i) {
            values.top = takes_any_size(function.signature) && i % 2 ? 1023 : 499;
            Digest digest;
            Call call(function.signature, values, digest, around);
            if (const char *fault = function.make(call)) fail(fault);
            if (raised == 0 || !digest.all_finite) continue;
            // The rule asks that a sum of products, times alpha, stay below 2^1023.
            if (digest.near_overflow && function.signature.takes("alpha")) continue;
            std::fprintf(stderr, "%s: call %d raised%s%s%s\n", running, i, raised & FE_INVALID ? " invalid" : "",
                         raised & FE_DIVBYZERO ? " divide-by-zero" : "", raised & FE_OVERFLOW ? " overflow" : "");
            ++broken;
            break;
        }
        lastbit_set_threads(1);
    }
    return broken;
}

} // namespace

// Allocations are counted only with glibc, which lets a program stand in front of its allocator.
#ifdef __GLIBC__
extern "C" {
void *__libc_malloc(size_t), *__libc_calloc(size_t, size_t);
void *malloc(size_t size) { return ++allocations, __libc_malloc(size); }
void *calloc(size_t count, size_t size) { return ++allocations, __libc_calloc(count, size); }
}
#endif

int main(int argc, char **argv) {
    std::signal(SIGSEGV, [](int) { fail("touched forbidden memory"); });
    std::signal(SIGABRT, [](int) { fail("aborted"); });
    std::signal(SIGILL, [](int) { fail("ran an illegal instruction"); });
    std::signal(SIGFPE, [](int) { fail("trapped"); });
    std::thread(watch).detach();
    const std::string job = argc >= 3 ? argv[1] : "";
    const int calls = argc >= 3 ? std::atoi(argv[2]) : 0;
    if (job == "digest") std::fputs(digests(calls, true).c_str(), stdout);
    else if (job == "threads") from_threads(calls);
    else if (job == "environments") in_every_environment(calls);
    else if (job == "hostile") with_any_bits(calls);
#ifdef WITH_REPLACEMENTS
    else if (job == "replacement" && argc > 4) in_replacement(calls, argv[3], {argv + 4, argv + argc});
#endif
    else if (job != "traps") fail("usage: program digest|threads|environments|hostile|traps CALLS");
    else if (with_traps(calls) != 0) return 1;
    std::fflush(stdout);
    std::fprintf(stderr, "%s\n", lastbit_cpu_path());
}
