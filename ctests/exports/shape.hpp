// The sizes, strides and options of one call, and from them the exact length of each array. The interface names its
// parameters consistently, so the names tell all of this. A pointer that no rule covers addresses one value.
#pragma once

#include "values.hpp"

#include <map>
#include <string>
#include <vector>

struct Signature {
    std::string name;
    std::vector<std::string> parameters;

    bool has(const char *part) const { return name.find(part) != std::string::npos; }
    bool starts_with(const char *part) const { return name.rfind(part, 0) == 0; }
    bool ends_with(const std::string &part) const {
        return name.size() >= part.size() && name.compare(name.size() - part.size(), part.size(), part) == 0;
    }
    bool takes(const char *parameter) const { return std::count(parameters.begin(), parameters.end(), parameter) != 0; }
    bool is_comparison() const {
        for (const char *part : {"_eq", "_ne", "_lt", "_le", "_gt", "_ge", "_cmp", "_equal"})
            if (ends_with(part)) return true;
        return false;
    }
    bool is_spectral() const { return has("_syev") || has("_gesvd"); }
    bool is_solver() const {
        for (const char *part : {"_trsm", "_syrk", "_getr", "_gesv", "_potr", "_posv", "_geqrf", "_ormqr", "_orgqr", "_gels"})
            if (has(part)) return true;
        return is_spectral();
    }
    bool is_rectangular_solver() const { return is_solver() && takes("m"); }
    bool has_long_sums() const { return starts_with("exact_") || has("sum") || has("dot") || has("nrm2") || has("gemm"); }
};

class Shape {
  public:
    Shape(const Signature &signature, Values &values) : signature(signature) {
        // A complex product is four real ones, whose own calls cover the larger sizes.
        const bool is_brief = signature.has("c_gem") && !values.one_in(10);
        const int longest = is_brief ? 4 : signature.has("gemm") ? values.pick({3, 9, 19}) : values.pick({3, 9, 9, 70});
        // The fastest sums start at some hundred terms.
        const bool long_sums = !is_brief && values.top && values.one_in(20);
        // Products of four limbs have another method from sides of 24.
        const bool large = !is_brief && signature.has("gemm") && values.one_in(25);
        const bool is_solver = signature.is_solver();
        all_large = signature.is_rectangular_solver() && values.calls % 70 == 20;
        for (const std::string &name : signature.parameters) {
            const bool bad = values.hostile && values.one_in(10);
            if (is_solver && choose_for_solver(name, values, bad)) continue;
            if (name == "m" || name == "n" || name == "k" || name == "point_count") sizes[name] = values.between(0, longest);
            if (long_sums && name == (signature.has("gemm") ? "k" : "n") && signature.has_long_sums())
                sizes[name] = values.between(320, 1100);
            if (large && (name == "m" || name == "n" || name == "k")) sizes[name] = values.between(24, 27);
            if (name == "capacity" || name == "size") sizes[name] = values.one_in(4) ? values.between(0, 8) : 90;
            if (name == "count") sizes[name] = values.pick({0, 1, 1, 1, 3, -1});
            if (name == "rounding") sizes[name] = bad ? values.next<int>() : values.between(0, 3);
            if (name == "rnd") sizes[name] = values.between(0, 4);
            if (name.rfind("inc", 0) == 0) sizes[name] = bad ? 0 : values.pick({1, 1, 1, 2, -1, -3});
            if (name.rfind("trans", 0) == 0) sizes[name] = bad ? 'x' : values.pick({'N', signature.has("c_ge") && values.one_in(2) ? 'C' : 'T'});
            if (name.rfind("ld", 0) == 0) sizes[name] = bad ? 0 : std::max(1L, stored(name.substr(2)).first) + values.between(0, 2);
        }
    }

    // A rectangular solver works in blocks only if all its sides are long: above 16, or above 24 for reflectors.
    bool all_large;

    bool has(const std::string &name) const { return sizes.count(name) != 0; }
    long operator[](const std::string &name) const { return sizes.at(name); }

    // The number of elements at the pointer called `name`.
    long extent(const std::string &name) const {
        if (signature.starts_with("pred_")) return geometric_extent(name);
        if (has("inc" + name)) {
            const bool is_column = has("trans") && (name == "x") != (sizes.at("trans") == 'N');
            const long length = sizes.at(is_column ? "m" : "n");
            return length == 0 ? 0 : (length - 1) * std::labs(sizes.at("inc" + name)) + 1;
        }
        if (has("ld" + name)) {
            const auto [rows, columns] = stored(name);
            return rows * columns == 0 ? 0 : (columns - 1) * sizes.at("ld" + name) + rows;
        }
        if (signature.is_solver()) return name == "tau" && has("k") ? sizes.at("k") : shorter_side();
        if (name == "bits") return signature.starts_with("dd_") ? 2 : 4;
        if (name == "buffer") return sizes.at("size");
        if ((name == "out" || name == "limbs") && has("capacity")) return sizes.at("capacity");
        if (name == "e" && has("m")) return sizes.at("m");
        if (name == "sines" || name == "cosines") return sizes.at("n");
        if (name == "out") return signature.ends_with("_n") ? sizes.at("n") : 1;
        return name == "e" || name == "f" || name == "x" || name == "y" ? sizes.at("n") : 1;
    }

  private:
    // Sets a size or a letter, if `name` is one. The recursions start at 17 columns.
    bool choose_for_solver(const std::string &name, Values &values, bool bad) {
        if (all_large && (name == "m" || name == "n" || name == "k")) {
            sizes[name] = (signature.is_spectral() ? 17 : 25) + (name == "m" ? 2 : name == "n");
            return true;
        }
        if (name == "m" || name == "n" || name == "k" || name == "nrhs") {
            const bool large = name != "nrhs" && values.one_in(signature.is_spectral() ? 200 : 60);
            sizes[name] = large ? values.between(17, 19) : values.between(0, values.pick({2, 3, 5}));
            if (!bad && signature.has("_orgqr") && name != "m") sizes[name] %= sizes.at(name == "n" ? "m" : "n") + 1;
            if (!bad && signature.has("_ormqr") && name == "k") sizes[name] %= order() + 1;
            return true;
        }
        const char *letters = name == "side" ? "LR" : name == "uplo" ? "LU" : name == "diag" ? "NU" : name == "jobz" ? "NV" : "";
        if (*letters) sizes[name] = bad ? 'x' : letters[values.between(0, 1)];
        return *letters;
    }

    long order() const { return sizes.at(sizes.at("side") == 'L' ? "m" : "n"); }
    long shorter_side() const { return std::min(sizes.at(has("m") ? "m" : "n"), sizes.at("n")); }

    std::pair<long, long> stored_for_solver(const std::string &name) const {
        const long n = sizes.at("n"), m = has("m") ? sizes.at("m") : n;
        if (name == "a" && has("side")) return {order(), has("k") ? sizes.at("k") : order()};
        if (name == "a" && signature.has("_syrk"))
            return sizes.at("trans") == 'N' ? std::pair(n, sizes.at("k")) : std::pair(sizes.at("k"), n);
        if (name == "b" && has("nrhs")) return {std::max(m, n), sizes.at("nrhs")};
        return {name == "vt" ? shorter_side() : m, name == "u" ? shorter_side() : n};
    }

    // The rows and columns of a matrix in memory.
    std::pair<long, long> stored(const std::string &name) const {
        if (signature.is_solver()) return stored_for_solver(name);
        const long m = sizes.at("m"), n = sizes.at("n");
        if (!has("trans" + name)) return {m, n};
        const long k = sizes.at("k"), rows = name == "a" ? m : k, columns = name == "a" ? k : n;
        return sizes.at("trans" + name) == 'N' ? std::pair(rows, columns) : std::pair(columns, rows);
    }

    long geometric_extent(const std::string &name) const {
        const long dimension = signature.has("2d") || signature.has("incircle") ? 2 : 3;
        const long arity = dimension + (signature.has("orient2d") || signature.has("orient3d") ? 1 : 2);
        if (name == "h") return dimension == 2 ? 12 : 96;
        if (!has("n")) return dimension;
        const long n = sizes.at("n"), points = has("point_count") ? sizes.at("point_count") : n * arity;
        return name == "out" ? n : name == "indices" ? n * arity : name == "points" ? points * dimension : points;
    }

    const Signature &signature;
    std::map<std::string, long> sizes;
};
