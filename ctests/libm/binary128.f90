! A Fortran program that knows nothing of lastbit. It prints its real(16) intrinsics for judge.c.
program binary128
  use, intrinsic :: iso_fortran_env, only: int64
  implicit none
  integer, parameter :: quad = selected_real_kind(33)
  real(quad) :: x, y
  integer :: i

  do i = 1, 100
    x = real(i, quad) / 103
    y = 11.3_quad - x * 23
    call show(['exp  ', 'log  ', 'log10', 'sqrt '], x, x, [exp(x), log(x), log10(x), sqrt(x)])
    call show(['sin ', 'cos ', 'tan ', 'sinh', 'cosh', 'tanh'], y, y, [sin(y), cos(y), tan(y), sinh(y), cosh(y), tanh(y)])
    call show(['asin ', 'acos ', 'atan ', 'asinh', 'atanh'], x, x, [asin(x), acos(x), atan(x), asinh(x), atanh(x)])
    call show(['acosh'], 1 / x, x, [acosh(1 / x)])
    call show(['erf   ', 'erfc  ', 'tgamma', 'lgamma'], y, y, [erf(y), erfc(y), gamma(y), log_gamma(y)])
    call show(['pow  ', 'hypot', 'atan2'], x, y, [x**y, hypot(x, y), atan2(x, y)])
  end do

contains

  subroutine show(names, x, y, results)
    character(*), intent(in) :: names(:)
    real(quad), intent(in) :: x, y, results(:)
    integer :: k
    print '((a, 6(1x, z16.16)))', (names(k), transfer([x, y, results(k)], 0_int64, 6), k = 1, size(names))
  end subroutine
end program
