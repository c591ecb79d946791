/* A C89 program with float coordinates and prototypes of its own. */
void exactinit();
float orient2d(float *, float *, float *);

int main(void) {
    static float a[] = {0, 0}, b[] = {2, 0}, c[] = {0, 3};
    exactinit();
    return orient2d(a, b, c) == 6 ? 0 : 1;
}
