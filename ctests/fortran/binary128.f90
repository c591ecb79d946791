! real(16): the correctly rounded generics, the conversions, and the functions on f128_t.
program binary128
  use, intrinsic :: ieee_arithmetic
  use, intrinsic :: iso_c_binding
  use checks, only: check, finish, quad
  use lastbit
  use lastbit_extras, only: cospi, sinpi
  use lastbit_f128
  use lastbit_real128
  implicit none
  real(quad) :: x(40), y(40)
  integer :: i

  x = [(i, i = 1, 40)] / 43.0_quad
  y = 5.3_quad - 11 * x
  call functions(to_qd(x), to_qd(y))
  call modes()
  call conversions()
  call words()
  call finish()

contains

  ! A qd has 99 bits more, and no value here is so near a rounding boundary that they would mislead.
  subroutine compare(what, ours, right)
    character(*), intent(in) :: what
    real(quad), intent(in) :: ours(:)
    type(qd_t), intent(in) :: right(:)
    call check(what, abs(ours - to_real128(right)) <= 0)
  end subroutine

  subroutine functions(a, b)
    type(qd_t), intent(in) :: a(:), b(:)
    real(quad) :: sine(40), cosine(40)
    integer(c_int) :: side
    call compare('exp', [cr_exp(y), cr_exp2(y), cr_exp10(y), cr_expm1(y)], [exp(b), exp2(b), exp10(b), expm1(b)])
    call compare('log', [cr_log(x), cr_log2(x), cr_log10(x), cr_log1p(x)], [log(a), log2(a), log10(a), log1p(a)])
    call compare('roots', [cr_sqrt(x), cr_rsqrt(x), cr_cbrt(y)], [sqrt(a), rsqrt(a), cbrt(b)])
    call compare('of two', [cr_pow(x, y), cr_hypot(x, y), cr_atan2(y=x, x=y)], [a**b, hypot(a, b), atan2(a, b)])
    call compare('circular', [cr_sin(y), cr_cos(y), cr_tan(y)], [sin(b), cos(b), tan(b)])
    call compare('half turns', [cr_sinpi(y), cr_cospi(y)], [sinpi(b), cospi(b)])
    call compare('arcs', [cr_asin(x), cr_acos(x), cr_atan(y)], [asin(a), acos(a), atan(b)])
    call compare('hyperbolic', [cr_sinh(y), cr_cosh(y), cr_tanh(y)], [sinh(b), cosh(b), tanh(b)])
    call compare('areas', [cr_asinh(y), cr_acosh(1 / x), cr_atanh(x)], [asinh(b), acosh(to_qd(1 / x)), atanh(a)])
    call compare('special', [cr_erf(y), cr_erfc(y), cr_tgamma(y), cr_lgamma(y)], [erf(b), erfc(b), gamma(b), log_gamma(b)])
    call cr_sincos(y, sine, cosine)
    call compare('sincos', [sine, cosine], [sin(b), cos(b)])
    sine(1) = cr_lgammaf128_r(-0.5_quad, side)
    call compare('C names', [cr_expf128(y(1)), sine(1)], [exp(b(1)), log_gamma(to_qd(-0.5d0))])
    call check('sign and long double', [side == -1, abs(cr_exp2(3.0_c_long_double) - 8) <= 0])
  end subroutine

  subroutine modes()
    real(quad), volatile :: one, up, down
    one = 1
    call ieee_set_rounding_mode(ieee_up)
    up = cr_exp(one)
    call ieee_set_rounding_mode(ieee_down)
    down = cr_exp(one)
    call ieee_set_rounding_mode(ieee_nearest)
    call check('directed', [to_qd(down) < qd_e(), qd_e() < to_qd(up), abs(up - down - 2 * epsilon(one)) <= 0])
  end subroutine

  subroutine conversions()
    type(dd_t) :: pair
    type(qd_t) :: four, near_tie(3)
    type(q50_t) :: grid(40)
    type(ddi_t) :: around
    real(quad) :: back(40), lower, upper
    grid = x
    back = grid
    call check('exact', [abs(back - x) <= 0, grid == to_qd(x), abs(to_real128(to_qd(y)) - y) <= 0])
    four = x(1)
    pair = x(1)
    around = x(1)
    call check('to dd', [pair == to_dd(four), around == to_ddi(four), to_dd(x) == to_dd(grid), to_qd(1 + epsilon(x)) > 1])
    near_tie = 1 + scale(to_qd(1), -113) + [1d-55, 0d0, -1d-55]
    call check('ties', abs(to_real128(near_tie) - 1 - [epsilon(x), 0.0_quad, 0.0_quad]) <= 0)
    pair = dd_t(1, 1d-99)
    call check('directions', [to_real128(pair, LASTBIT_ROUND_UP) > 1, to_real128(pair) <= 1, &
      to_real128(-to_q50(pair), LASTBIT_ROUND_DOWN) < -1, to_real128(near_tie(1), LASTBIT_ROUND_DOWN) <= 1])
    call real128_bounds(to_ddi(-pair, pair), lower, upper)
    call check('bounds', abs([-lower, upper] - 1 - epsilon(x)) <= 0)
    call check('long double', [abs(to_long_double(to_qd(1) / 3) - 1 / 3.0_c_long_double) <= 0])
    call check('range', [is_inf(to_qd(huge(x))), is_zero(to_dd(tiny(x))), sup(to_ddi(tiny(x))) > 0])
  end subroutine

  subroutine words()
    type(f128_t) :: root
    integer(c_int) :: flags
    root = f128_cbrt(to_f128(27.0_quad), LASTBIT_ROUND_UP, flags)
    call check('f128_', [f128_to_dd(root) == 3, flags == 0, abs(to_real128(root) - 3) <= 0, root%low == 0])
    root = f128_sqrt(to_f128(6.25_quad), LASTBIT_ROUND_DOWN, flags)
    call check('f128_sqrt', [f128_to_dd(root) == 2.5d0, flags == 0])
    root = f128_from_qd(qd_pi(), LASTBIT_ROUND_NEAREST, flags)
    call check('f128_ from qd', [abs(to_real128(root) - to_real128(qd_pi())) <= 0, flags == LASTBIT_FLAG_INEXACT])
  end subroutine
end program
