! The same tests for dd, qd and q50: each module renames one of them to `real_t`.
module dd_tests
  use lastbit, real_t => dd_t, to_real => to_dd, pi => dd_pi, c_mul => dd_mul, c_d_div => dd_d_div
#include "each_real.inc"
end module

module qd_tests
  use lastbit, real_t => qd_t, to_real => to_qd, pi => qd_pi, c_mul => qd_mul, c_d_div => qd_d_div
#include "each_real.inc"
end module

module q50_tests
  use lastbit, real_t => q50_t, to_real => to_q50, pi => q50_pi, c_mul => q50_mul, c_d_div => q50_d_div
#include "each_real.inc"
end module

program reals
  use checks, only: check, finish
  use dd_tests, only: test_dd => test
  use qd_tests, only: test_qd => test
  use q50_tests, only: test_q50 => test
  use lastbit
  implicit none
  type(dd_t), parameter :: third = dd_t(1d0 / 3, 1d0 / 3 * 2d0**(-54))
  type(dd_t) :: narrow
  type(q50_t) :: middle
  type(qd_t) :: wide

  call test_dd(106, 31)
  call test_qd(212, 63)
  call test_q50(203, 60)

  wide = qd_pi()
  narrow = wide
  middle = wide
  call check('mixed formats', [narrow == dd_pi(), narrow /= wide, middle == q50_pi(), third == 1 / to_dd(3), &
    wide * third == qd_mul(wide, qd_from_dd(third)), third - wide == -(wide - third), third / middle < 1 / wide, &
    abs(middle + wide - 2 * wide) < 1d-59, abs(third**wide - exp(wide * log(to_qd(third)))) < 1d-62, narrow > middle])
  call check('directed', [div_down(to_dd(1), to_dd(3)) < 1 / to_qd(3), div_up(to_dd(1), to_dd(3)) > 1 / to_qd(3), &
    sqrt_down(narrow) < sqrt_up(narrow), two_prod(0.1d0, 0.3d0) == to_qd(0.1d0) * 0.3d0, two_sum(1d0, 1d-99) > 1])
  call finish()
end program
