// The predicates against the faster of two Rust ports of Shewchuk's, and on grids against CGAL. The batch forms
// against a scalar loop.
#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include <lastbit.h>

#include "harness.hpp"

extern "C" {
decltype(pred_orient2d) robust_orient2d, geometry_orient2d;
decltype(pred_orient3d) robust_orient3d, geometry_orient3d, cgal_orient3d;
decltype(pred_incircle) robust_incircle, geometry_incircle, cgal_incircle;
decltype(pred_insphere) robust_insphere, geometry_insphere, cgal_insphere;
}

namespace {

using Point = std::array<double, 3>;
using Tuple = std::vector<Point>;
constexpr std::size_t tuples = 2048;
bench::Rng rng;

Point in_cube() { return {rng.uniform(-1, 1), rng.uniform(-1, 1), rng.uniform(-1, 1)}; }

Tuple scattered(int, int count) {
    Tuple tuple(count);
    std::generate(tuple.begin(), tuple.end(), in_cube);
    return tuple;
}

// Rounded from a line or plane.
Tuple nearly_flat(int dimension, int count) {
    const Point origin = in_cube(), u = in_cube(), v = in_cube();
    Tuple tuple(count);
    for (Point &p : tuple) {
        const double s = rng.uniform(-1, 1), t = dimension == 3 ? rng.uniform(-1, 1) : 0;
        for (int i = 0; i < 3; ++i) p[i] = origin[i] + s * u[i] + t * v[i];
    }
    return tuple;
}

// Rounded from a circle or sphere.
Tuple nearly_round(int dimension, int count) {
    const Point centre = in_cube();
    Tuple tuple = scattered(dimension, count);
    for (Point &p : tuple) {
        const double length = std::hypot(p[0], p[1], dimension == 3 ? p[2] : 0);
        for (int i = 0; i < 3; ++i) p[i] = centre[i] + p[i] / length;
    }
    return tuple;
}

// `count` of the given corners of a box, in any order. Bit i of a corner picks its side on axis i.
Tuple corners(std::vector<int> choices, int count) {
    const Point sides[2] = {in_cube(), in_cube()};
    Tuple tuple(count);
    for (int k = 0; k < count; ++k) {
        std::swap(choices[k], choices[rng.integer(k, static_cast<int>(choices.size()) - 1)]);
        for (int i = 0; i < 3; ++i) tuple[k][i] = sides[choices[k] >> i & 1][i];
    }
    return tuple;
}

Tuple box(int dimension, int count) {
    return dimension == 2 ? corners({0, 1, 2, 3}, count) : corners({0, 1, 2, 3, 4, 5, 6, 7}, count);
}

// One of the 12 sets of four coplanar corners: six faces and six diagonal planes.
Tuple box_plane(int, int count) {
    const int mask = rng.integer(1, 6), parity = rng.integer(0, 1);
    std::vector<int> choices;
    for (int corner = 0; corner < 8; ++corner)
        if (__builtin_parity(corner & mask) == parity) choices.push_back(corner);
    return corners(choices, count);
}

// Corners of three squares along a diagonal; no three corners of one box are collinear.
Tuple box_diagonal(int dimension, int count) {
    Tuple tuple = scattered(dimension, count);
    for (Point &p : tuple) p[1] = p[0];
    return tuple;
}

// Corners of three boxes along an edge.
Tuple box_edge(int dimension, int count) {
    Tuple tuple = scattered(dimension, count);
    const int axis = rng.integer(0, 1);
    for (Point &p : tuple) p[axis] = tuple[0][axis];
    return tuple;
}

// Distinct points of an integer grid, at most 6 apart on each axis, at which `level` has the same value.
template <class Level> Tuple grid_level(int dimension, int count, Level level) {
    std::vector<Point> block, chosen;
    for (int k = 0; k < (dimension == 2 ? 49 : 343); ++k) block.push_back({k % 7 - 3.0, k / 7 % 7 - 3.0, k / 49 - 3.0});
    while (static_cast<int>(chosen.size()) < count) {
        const double value = level(block[rng.next() % block.size()]);
        chosen.clear();
        for (const Point &p : block)
            if (level(p) == value) chosen.push_back(p);
    }
    for (int k = 0; k < count; ++k) std::swap(chosen[k], chosen[rng.integer(k, static_cast<int>(chosen.size()) - 1)]);
    chosen.resize(count);
    for (int i = 0; i < dimension; ++i) {
        const int shift = rng.integer(3, 100);
        for (Point &p : chosen) p[i] += shift;
    }
    return chosen;
}

// On a plane whose normal has integers from -2 to 2. One such plane in ten is perpendicular to an axis.
Tuple grid_plane(int dimension, int count) {
    Point normal{};
    while (normal == Point{})
        for (double &component : normal) component = rng.integer(-2, 2);
    return grid_level(dimension, count, [&](const Point &p) { return normal[0] * p[0] + normal[1] * p[1] + normal[2] * p[2]; });
}

// On a circle or sphere about a grid point, or about the middle of a cell.
Tuple grid_round(int dimension, int count) {
    const double centre = rng.integer(0, 1) / 2.0;
    return grid_level(dimension, count, [=](const Point &p) {
        double square = 0;
        for (int i = 0; i < dimension; ++i) square += (p[i] - centre) * (p[i] - centre);
        return square;
    });
}

template <int D, int K, auto ours, auto robust, auto geometry> class Rows {
  public:
    Rows(bench::Suite &suite, std::string name) : suite(suite), name(std::move(name)) {}

    void scalar(const char *inputs, Tuple (*make)(int, int), double goal) {
        const std::string row = name + ", " + inputs;
        if (!suite.wants(row)) return;
        fill(make);
        require_signs_of<robust>(row);
        suite.row_against_fastest(row, tuples, pass<ours>(),
                                  {{"robust", goal, pass<robust>()}, {"geometry-predicates", goal, pass<geometry>()}});
    }

    // `make` gives exactly degenerate tuples.
    template <auto cgal> void grid(Tuple (*make)(int, int)) {
        const std::string row = name + ", integer grid";
        if (!suite.wants(row)) return;
        fill(scattered);
        require_signs_of<cgal>(row);
        fill(make);
        require_signs_of<cgal>(row);
        if (out != std::vector<double>(tuples)) fail(row);
        suite.row(row, tuples, pass<ours>(), {{"CGAL Epick", 1.2, pass<cgal>()}});
    }

    template <class Plain, class Indexed> void batches(Plain plain, Indexed indexed) {
        fill(scattered);
        const double *p = points.data();
        double *results = out.data();
        suite.row(name + "_n", tuples, [&] { if (plain(tuples, p, results)) fail(name); }, {{"lastbit, one at a time", 2, pass<ours>()}});

        // As in a mesh, there are fewer points than tuples; those of one tuple are distinct.
        constexpr int count = tuples / 2;
        std::vector<std::uint32_t> indices(tuples * K);
        for (std::size_t i = 0; i < indices.size(); ++i)
            do indices[i] = rng.integer(0, count - 1);
            while (std::count(&indices[i - i % K], &indices[i], indices[i]));
        const auto loop = bench::each(tuples, [=, index = indices.data()](std::size_t i) {
            results[i] = call<ours>([=](std::size_t k) { return p + std::size_t{D} * index[K * i + k]; }, sequence);
        });
        suite.row(name + "_indexed", tuples, [&] { if (indexed(tuples, indices.data(), count, p, results)) fail(name); },
                  {{"lastbit, one at a time", 2, loop}});
    }

  private:
    static constexpr std::make_index_sequence<K> sequence{};

    template <auto predicate, class At, std::size_t... k> static double call(At at, std::index_sequence<k...>) {
        return predicate(at(k)...);
    }

    template <auto predicate> bench::Pass pass() {
        return bench::each(tuples, [p = points.data(), results = out.data()](std::size_t i) {
            results[i] = call<predicate>([=](std::size_t k) { return p + D * (K * i + k); }, sequence);
        });
    }

    template <auto peer> void require_signs_of(const std::string &row) {
        pass<peer>()();
        const std::vector<double> theirs = out;
        pass<ours>()();
        for (std::size_t i = 0; i < tuples; ++i)
            if ((out[i] > 0) != (theirs[i] > 0) || (out[i] < 0) != (theirs[i] < 0)) fail(row);
    }

    void fill(Tuple (*make)(int, int)) {
        points.clear();
        for (std::size_t i = 0; i < tuples; ++i)
            for (const Point &p : make(D, K)) points.insert(points.end(), p.begin(), p.begin() + D);
    }

    [[noreturn]] static void fail(const std::string &row) { bench::fail(row + ": wrong result"); }

    bench::Suite &suite;
    std::string name;
    std::vector<double> points, out = std::vector<double>(tuples);
};

} // namespace

int main(int argc, char **argv) {
    bench::Suite suite("Geometric predicates", argc, argv);

    Rows<2, 3, pred_orient2d, robust_orient2d, geometry_orient2d> orient2d(suite, "pred_orient2d");
    orient2d.scalar("random", scattered, 1);
    orient2d.scalar("near a line", nearly_flat, 1.5);
    orient2d.scalar("on the line y = x", box_diagonal, 1.5);
    orient2d.scalar("on an axis-parallel line", box_edge, 1.5);
    orient2d.batches(pred_orient2d_n, pred_orient2d_indexed);

    Rows<3, 4, pred_orient3d, robust_orient3d, geometry_orient3d> orient3d(suite, "pred_orient3d");
    orient3d.scalar("random", scattered, 1);
    orient3d.scalar("near a plane", nearly_flat, 1.5);
    orient3d.scalar("corners of a box", box_plane, 1.5);
    orient3d.grid<cgal_orient3d>(grid_plane);
    orient3d.batches(pred_orient3d_n, pred_orient3d_indexed);

    Rows<2, 4, pred_incircle, robust_incircle, geometry_incircle> incircle(suite, "pred_incircle");
    incircle.scalar("random", scattered, 1);
    incircle.scalar("near a circle", nearly_round, 3);
    incircle.scalar("corners of a box", box, 3);
    incircle.grid<cgal_incircle>(grid_round);
    incircle.batches(pred_incircle_n, pred_incircle_indexed);

    Rows<3, 5, pred_insphere, robust_insphere, geometry_insphere> insphere(suite, "pred_insphere");
    insphere.scalar("random", scattered, 1);
    insphere.scalar("near a sphere", nearly_round, 3);
    insphere.scalar("corners of a box", box, 3);
    insphere.grid<cgal_insphere>(grid_round);
    insphere.batches(pred_insphere_n, pred_insphere_indexed);
}
