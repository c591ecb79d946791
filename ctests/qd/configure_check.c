/* What a configure script links, with no header. Infinity plus one is NaN in the original QD. */
void c_dd_add(const double *, const double *, double *);
int c_qd_sqrt(const double *, double *);

int main(void) {
    const double infinity[2] = {__builtin_inf(), 0}, one[2] = {1, 0}, four[4] = {4, 0, 0, 0};
    double sum[2], root[4];
    c_dd_add(infinity, one, sum);
    return !(sum[0] == infinity[0] && c_qd_sqrt(four, root) == 0 && root[0] == 2);
}
