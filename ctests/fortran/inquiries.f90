! With the module lastbit_inquiry, an inquiry of an array is a scalar.
program inquiries
  use checks, only: check, finish
  use lastbit
  use lastbit_inquiry
  implicit none
  type(dd_t) :: x(3), none(0), tolerance
  type(qd_t) :: y(2, 2)
  type(q50_t) :: z(1, 1, 1, 1, 1, 1, 2)
  integer :: bits
  x = 1
  y = 1
  z = 1
  tolerance = epsilon(x)
  bits = digits(y)
  call check('scalars', [tolerance == dd_epsilon(), bits == 212, size([epsilon(y), huge(y), tiny(y)]) == 3, &
    size([digits(z), precision(z)]) == 2, huge(none) == dd_max(), tiny(z) == tiny(to_q50(1)), precision(x) == 31])
  call check('other arguments', [epsilon(x(1)) == tolerance, digits([1d0, 2d0]) == 53, huge(1) > 1])
  call finish()
end program
