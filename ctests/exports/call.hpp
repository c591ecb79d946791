// One call of any export: makes its arguments, and afterwards digests and checks what it wrote.
#pragma once

#include "shape.hpp"

#include <functional>
#include <memory>

#ifdef WITH_MPFR
#include <lastbit/mpfr.h>
#endif

class Call {
  public:
    // The bare call. A std::function and a std::tuple for each signature would take a minute to compile, and more
    // sections than a Windows object can hold.
    struct Bare {
        void (*run)(void *);
        void *context;
        void operator()() const { run(context); }
    };
    // `around` runs it, in whatever environment it likes.
    using Around = std::function<void(const Bare &)>;

    Call(const Signature &signature, Values &values, Digest &digest, const Around &around)
        : signature(signature), values(values), digest(digest), around(around), shape(signature, values) {
        values.start_call(shape.all_large);
    }

    // Returns what went wrong, or null.
    template <class Result, class... Parameters> const char *make(Result (*function)(Parameters...)) {
        // A function that returns a status must survive null pointers.
        nulls = values.hostile && std::is_same_v<Result, int> && values.one_in(4);
        // Only in braces are the arguments made from left to right.
        return Outcome{*this, function, argument<Parameters>(next_name())...}.fault;
    }

    // After `make`: whether the function computed a result, rather than refusing its arguments or reporting a failure.
    bool succeeded = false;
    // After `make`: whether all that it gives is an int, such as a truth value.
    bool only_answers = false;
    bool is_large() const { return shape.all_large; }

  private:
    struct Outcome {
        template <class Result, class... Parameters> Outcome(Call &call, Result (*function)(Parameters...), Parameters... arguments) {
            if constexpr (std::is_void_v<Result>) {
                call.run([&] { function(arguments...); });
                fault = call.finish(0);
            } else {
                Result result{};
                call.run([&] { result = function(arguments...); });
                call.digest.add(result);
                if constexpr (std::is_same_v<Result, int>) fault = call.finish(result);
                else fault = call.finish(0);
                call.only_answers = std::is_same_v<Result, int> && call.blocks.empty();
            }
        }
        const char *fault;
    };

    template <class Work> void run(Work work) {
        around({[](void *context) { (*static_cast<Work *>(context))(); }, &work});
    }

    struct Block {
        std::unique_ptr<char[]> bytes; // of exactly the promised length, so that valgrind sees one byte too many
        std::string before;
        bool is_output;
        std::function<void()> digest;
    };

    const std::string &next_name() { return signature.parameters[position++]; }

    template <class T> T argument(const std::string &name) {
        if constexpr (std::is_pointer_v<T>) {
            if (nulls && values.one_in(3)) return nullptr;
            return pointer(name, T());
        } else if constexpr (std::is_enum_v<T>) {
            return T(shape[name]);
        } else if constexpr (std::is_integral_v<T>) {
            // An n that comes last is a number to convert or a power, not a length.
            const bool is_number = name == "n" && name == signature.parameters.back();
            if (name == "high" || name == "low") return T(values.word());
            return shape.has(name) && !is_number ? T(shape[name]) : values.next<T>();
        } else {
            return operand<T>();
        }
    }

    // Independent operands would hardly ever be equal, or be the whole line.
    template <class T> T operand() {
        if constexpr (std::is_same_v<T, ddi_t>)
            if (signature.ends_with("_is_entire") && values.one_in(3)) return ddi_entire();
        T value = values.next<T>();
        static_assert(sizeof value <= sizeof last_operand);
        if (position == 2 && signature.is_comparison() && values.one_in(3)) std::memcpy(&value, last_operand, sizeof value);
        std::memcpy(last_operand, &value, sizeof value);
        return value;
    }

    char *keep(const void *data, size_t size, bool is_output) {
        blocks.push_back({std::make_unique<char[]>(size), std::string(static_cast<const char *>(data), size), is_output, [] {}});
        return static_cast<char *>(std::memcpy(blocks.back().bytes.get(), blocks.back().before.data(), size));
    }

    template <class T> T *pointer(const std::string &name, T *) {
        using Element = std::remove_const_t<T>;
        const size_t count = size_t(shape.extent(name));
        std::vector<Element> elements(count + 1);
        for (Element &element : elements) element = values.next<Element>();
        if constexpr (std::is_same_v<T, const uint64_t>)
            if (name == "bits")
                for (uint64_t &word : elements) word = values.word();
        if constexpr (std::is_same_v<T, const uint32_t>)
            for (uint32_t &index : elements)
                if (shape["point_count"] > 0 && !(values.hostile && values.one_in(99))) index %= uint32_t(shape["point_count"]);
        if constexpr (std::is_same_v<T, const size_t>)
            for (size_t &pivot : elements)
                if (name == "pivots" && count > 0 && !(values.hostile && values.one_in(20))) pivot %= count;
        // Few matrices would be definite without a heavy diagonal.
        if (name == "a" && (signature.has("_potrf") || signature.has("_posv")) && !values.one_in(4))
            for (size_t i = 0; i < count; i += size_t(shape["lda"]) + 1) {
                const double heavy[4] = {0x1p45 * values.between(1, 9)};
                std::memcpy(static_cast<void *>(&elements[i]), heavy, std::min(sizeof heavy, sizeof(T)));
            }
        T *array = reinterpret_cast<T *>(keep(elements.data(), count * sizeof(T), !std::is_const_v<T>));
        if (!std::is_const_v<T>)
            blocks.back().digest = [this, array, count] { for (size_t i = 0; i < count; ++i) digest.add(array[i]); };
        return array;
    }

    const char *pointer(const std::string &name, const char *) {
        std::string text = name == "format" ? format() : number();
        if (signature.starts_with("ddi_") && name == "text" && values.one_in(2)) {
            text = "[" + text + ", ";
            text += number() + "]";
        }
        if (signature.has("c_parse") && values.one_in(2)) {
            text = "(" + text + ",";
            text += number() + ")";
        }
        for (char &letter : text)
            if (values.hostile && values.one_in(20)) letter = char(values.between(1, 255));
        return start = keep(text.c_str(), text.size() + 1, false);
    }

    const char **pointer(const std::string &, const char **) {
        blocks.push_back({nullptr, "", false, [this] { digest.add(end ? end - start : -1); }});
        return &end;
    }

    // A generator of random bits, and its state.
    lastbit_generator_t pointer(const std::string &, lastbit_generator_t) {
        if (values.hostile && values.one_in(9)) return nullptr;
        return [](void *state) { return static_cast<Values *>(state)->word(); };
    }
    void *pointer(const std::string &, void *) { return &values; }

#ifdef WITH_MPFR
    mpfr_srcptr pointer(const std::string &, mpfr_srcptr) {
        big.reset(new __mpfr_struct, [](mpfr_ptr x) { mpfr_clear(x), delete x; });
        mpfr_init2(big.get(), values.between(1, 300));
        mpfr_set_d(big.get(), values.next<double>(), MPFR_RNDN);
        mpfr_div_d(big.get(), big.get(), values.next<double>(), MPFR_RNDN);
        blocks.push_back({nullptr, "", false, [this] { digest.add(qd_from_mpfr(big.get(), MPFR_RNDN)); }});
        return big.get();
    }
    // A result may have more bits than a qd holds, so its precision and all its digits count too.
    mpfr_ptr pointer(const std::string &name, mpfr_ptr) {
        pointer(name, mpfr_srcptr());
        blocks.push_back({nullptr, "", false, [this] {
            if (!mpfr_regular_p(big.get())) return;
            const int64_t precision = mpfr_get_prec(big.get());
            mpfr_exp_t exponent;
            char *digits = mpfr_get_str(nullptr, &exponent, 16, size_t(precision / 4 + 2), big.get(), MPFR_RNDN);
            digest.add(precision), digest.add(int64_t(exponent)), digest.add(static_cast<const char *>(digits));
            mpfr_free_str(digits);
        }});
        return big.get();
    }
    std::shared_ptr<__mpfr_struct> big;
#endif

    std::string number() {
        std::string text = values.pick({"", "", "-", " +", "0x", "0.000", "inf", "nan"});
        for (int digits = values.between(0, values.pick({3, 20, 80})); digits > 0; --digits)
            text += values.one_in(30) ? '.' : char('0' + values.between(0, 9));
        text += values.pick({"e", "D", "p", " "});
        const int reach = values.pick({10, 330});
        return text + std::to_string(values.between(-reach, reach));
    }

    std::string format() {
        std::string text = values.pick({"%", "%", "%+", "x%#", "%030", "%-12"});
        if (values.one_in(5)) return text + "r";
        text += "." + std::to_string(values.between(0, 70));
        text += values.pick({"", "", "", "U", "D"});
        return text + values.pick({"e", "f", "g", "a", "E"});
    }

    const char *finish(int status) {
        // Text functions have their own rules, and a few functions with pointers return an answer, not a status.
        const bool is_status = !signature.has("_parse") && !signature.has("_format") && !signature.has("_is_valid") &&
                               !signature.has("_terms");
        // A solver learns of these three only on its way.
        const bool is_late = signature.is_solver() && (status == LASTBIT_ERROR_OVERFLOW || status == LASTBIT_ERROR_SINGULAR ||
                                                       status == LASTBIT_ERROR_NOT_POSITIVE_DEFINITE);
        const bool failed = signature.has("_format") ? status < 0 : is_status && status != 0 && !is_late;
        succeeded = signature.has("_format") ? status >= 0 : status == 0 || blocks.empty() || signature.has("_is_valid");
        // These stand for a result that is not finite.
        if (signature.is_solver() && (status == LASTBIT_ERROR_OVERFLOW || status == LASTBIT_ERROR_NOT_VERIFIED))
            digest.all_finite = false;
        for (const Block &block : blocks) {
            const bool is_fixed = block.bytes && (failed || !block.is_output);
            if (is_fixed && std::memcmp(block.bytes.get(), block.before.data(), block.before.size()) != 0)
                return block.is_output ? "wrote to an output although it failed" : "wrote to an input";
            block.digest();
        }
        return nullptr;
    }

    const Signature &signature;
    Values &values;
    Digest &digest;
    const Around &around;
    const Shape shape;
    size_t position = 0;
    bool nulls = false;
    char last_operand[sizeof(qdc_t)];
    const char *start = nullptr, *end = nullptr;
    std::vector<Block> blocks;
};
