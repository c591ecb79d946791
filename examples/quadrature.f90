! Integrates log(x) log(1 - x) from 0 to 1 by the tanh-sinh rule of Takahasi and Mori. The digits double as the step
! halves, up to the 63 of a qd, although the integrand is singular at both ends. The integral is 2 - pi**2 / 6.
program quadrature
  use lastbit
  implicit none
  type(qd_t) :: integral, error
  type(qd_t), allocatable :: t(:), growth(:), x(:), rest(:)
  integer :: level, steps, k

  do level = 1, 6
    steps = 2**level
    t = to_qd([(k, k = -4 * steps, 4 * steps)]) / steps

    ! x runs from 0 to 1 with t. 1 - x has a formula of its own, since the subtraction would cancel.
    growth = exp(qd_pi() * sinh(t))
    x = growth / (1 + growth)
    rest = 1 / (1 + growth)
    integral = dot_product(qd_pi() * cosh(t) * x * rest, log(x) * log(rest)) / steps

    error = abs(integral - (2 - qd_pi()**2 / 6))
    print '(i4, " points  ", dt"f"(62, 60), "  error", dt(9, 1))', size(t), integral, error
  end do
  if (.not. error < 1d-60) error stop 'the rule did not converge'
end program
