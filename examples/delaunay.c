/* Triangulates a degenerate point set, checks the result, and writes predicates.svg: the triangulation, and the sign of
 * orient2d near a line from the plain formula and from lastbit.
 *
 *     cc -std=c99 delaunay.c $(pkg-config --cflags --libs lastbit) -lm && ./a.out
 */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include <lastbit.h>

enum { SIDE = 11, MAX_POINTS = 256, CELLS = 64, PANEL = 256, MARGIN = 16 };

typedef struct {
    uint32_t corner[3]; /* counterclockwise */
} Triangle;

static double points[MAX_POINTS][2];
static Triangle triangles[2 * MAX_POINTS];
static uint32_t point_count, triangle_count;

static void add_point(double x, double y) {
    points[point_count][0] = x;
    points[point_count++][1] = y;
}

/* The corners of the unit square, a lattice with the inexact spacing 0.1 and a hole, and points rounded from a circle in
 * the hole. Every lattice cell is cocircular and every row collinear; the corners occur twice. */
static void make_points(void) {
    add_point(0, 0), add_point(1, 0), add_point(1, 1), add_point(0, 1);
    for (int i = 0; i < SIDE; ++i)
        for (int j = 0; j < SIDE; ++j)
            if ((i - 5) * (i - 5) + (j - 5) * (j - 5) > 9) add_point(i * 0.1, j * 0.1);
    for (int x = -65; x <= 65; ++x)
        for (int y = -65; y <= 65; ++y)
            if (x * x + y * y == 65 * 65) add_point(0.5 + x / 260.0, 0.5 + y / 260.0);
}

static double orientation(uint32_t a, uint32_t b, uint32_t c) { return pred_orient2d(points[a], points[b], points[c]); }

static int has_edge(const Triangle *list, uint32_t count, uint32_t from, uint32_t to) {
    for (uint32_t t = 0; t < count; ++t)
        for (int k = 0; k < 3; ++k)
            if (list[t].corner[k] == from && list[t].corner[(k + 1) % 3] == to) return 1;
    return 0;
}

/* Bowyer and Watson's step: removes the triangles whose circles hold p, and joins p to the rim of the cavity. No
 * tolerance is needed. A repeated point lies inside no circle, and so changes nothing. */
static void insert(uint32_t p) {
    Triangle cavity[2 * MAX_POINTS];
    uint32_t removed = 0, kept = 0;
    for (uint32_t t = 0; t < triangle_count; ++t) {
        const uint32_t *c = triangles[t].corner;
        if (pred_incircle(points[c[0]], points[c[1]], points[c[2]], points[p]) > 0) cavity[removed++] = triangles[t];
        else triangles[kept++] = triangles[t];
    }
    triangle_count = kept;
    for (uint32_t t = 0; t < removed; ++t)
        for (int k = 0; k < 3; ++k) {
            const uint32_t a = cavity[t].corner[k], b = cavity[t].corner[(k + 1) % 3];
            /* A point on the square's side splits that edge. */
            if (!has_edge(cavity, removed, b, a) && orientation(a, b, p) != 0)
                triangles[triangle_count++] = (Triangle){{a, b, p}};
        }
}

/* Every triangle is counterclockwise with no point inside its circle, an edge without a twin has no point beyond it, and
 * the count is Euler's for the distinct points. */
static int is_delaunay(void) {
    uint32_t boundary = 0, tuples[MAX_POINTS][4];
    double results[MAX_POINTS];
    for (uint32_t t = 0; t < triangle_count; ++t) {
        const uint32_t *c = triangles[t].corner;
        if (orientation(c[0], c[1], c[2]) <= 0) return 0;
        for (uint32_t p = 0; p < point_count; ++p)
            for (int k = 0; k < 4; ++k) tuples[p][k] = k < 3 ? c[k] : p;
        if (pred_incircle_indexed(point_count, tuples[0], point_count, points[0], results) != LASTBIT_OK) return 0;
        for (uint32_t p = 0; p < point_count; ++p)
            if (results[p] > 0) return 0;
        for (int k = 0; k < 3; ++k) {
            if (has_edge(triangles, triangle_count, c[(k + 1) % 3], c[k])) continue;
            ++boundary;
            for (uint32_t p = 0; p < point_count; ++p)
                if (orientation(c[k], c[(k + 1) % 3], p) < 0) return 0;
        }
    }
    return triangle_count == 2 * (point_count - 4) - boundary - 2;
}

static double naive_orient2d(const double *a, const double *b, const double *c) {
    /* Volatile, so that no compiler fuses a product into the difference and draws another picture. */
    const volatile double left = (a[0] - c[0]) * (b[1] - c[1]), right = (a[1] - c[1]) * (b[0] - c[0]);
    return left - right;
}

typedef double Orient2d(const double *, const double *, const double *);

/* The side of the line y = x on which (0.5, 0.5) lies after i and j steps to the next double. The experiment is from
 * Kettner, Mehlhorn, Pion, Schirra and Yap, Classroom Examples of Robustness Problems in Geometric Computations. */
static int side(Orient2d *orient2d, int i, int j) {
    const double a[] = {12, 12}, b[] = {24, 24}, p[] = {0.5 + ldexp(i, -53), 0.5 + ldexp(j, -53)};
    const double determinant = orient2d(a, b, p);
    return (determinant > 0) - (determinant < 0);
}

static void begin_panel(FILE *svg, int index, const char *title) {
    fprintf(svg, "<g transform='translate(%d %d)'>\n", MARGIN + index * (PANEL + MARGIN), MARGIN);
    fprintf(svg, "<text x='%d' y='%d' text-anchor='middle'>%s</text>\n", PANEL / 2, PANEL + 20, title);
}

/* Returns the number of wrong signs. */
static int draw_signs(FILE *svg, int index, const char *title, Orient2d *orient2d) {
    static const char *const colours[] = {"#2166ac", "#ffd92f", "#b2182b"};
    const int cell = PANEL / CELLS;
    int wrong = 0;
    begin_panel(svg, index, title);
    for (int sign = -1; sign <= 1; ++sign) {
        fprintf(svg, "<path shape-rendering='crispEdges' fill='%s' d='", colours[sign + 1]);
        for (int j = 0; j < CELLS; ++j)
            for (int i = 0, run = 0; i <= CELLS; ++i) {
                if (i < CELLS && side(orient2d, i, j) == sign) {
                    ++run;
                    wrong += sign != (j > i) - (j < i);
                } else if (run > 0) {
                    fprintf(svg, "M%d %dh%dv%dh%dz", i * cell, PANEL - j * cell, -run * cell, -cell, run * cell);
                    run = 0;
                }
            }
        fprintf(svg, "'/>\n");
    }
    fprintf(svg, "</g>\n");
    return wrong;
}

static void draw_triangles(FILE *svg, int index) {
    begin_panel(svg, index, "Delaunay triangulation");
    fprintf(svg, "<path fill='none' stroke='#333' stroke-width='0.6' stroke-linejoin='round' d='");
    for (uint32_t t = 0; t < triangle_count; ++t)
        for (int k = 0; k < 3; ++k) {
            const double *p = points[triangles[t].corner[k]];
            fprintf(svg, "%s%.1f %.1f%s", k ? "L" : "M", PANEL * p[0], PANEL * (1 - p[1]), k == 2 ? "z" : "");
        }
    fprintf(svg, "'/>\n</g>\n");
}

int main(void) {
    make_points();
    triangles[triangle_count++] = (Triangle){{0, 1, 2}};
    triangles[triangle_count++] = (Triangle){{0, 2, 3}};
    for (uint32_t p = 4; p < point_count; ++p) insert(p);
    const int valid = is_delaunay();
    printf("%u points, %u triangles, Delaunay: %s\n", (unsigned)point_count, (unsigned)triangle_count, valid ? "yes" : "no");

    FILE *svg = fopen("predicates.svg", "w");
    if (!svg) return perror("predicates.svg"), EXIT_FAILURE;
    fprintf(svg, "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' font-family='sans-serif' font-size='13'>\n",
            3 * PANEL + 4 * MARGIN, PANEL + 3 * MARGIN);
    fprintf(svg, "<rect width='100%%' height='100%%' fill='white'/>\n");
    const int naive = draw_signs(svg, 0, "orient2d in doubles", naive_orient2d);
    const int exact = draw_signs(svg, 1, "pred_orient2d", pred_orient2d);
    draw_triangles(svg, 2);
    fprintf(svg, "</svg>\n");
    if (ferror(svg) | fclose(svg)) return perror("predicates.svg"), EXIT_FAILURE;
    printf("wrong signs among %d: %d in doubles, %d from pred_orient2d\nwrote predicates.svg\n", CELLS * CELLS, naive, exact);
    return valid && exact == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
