! A running sum through ddmodule, as a plug-in of operators.cpp. It is a Loop of loops.h.
subroutine running_sum(n, a, x, y) bind(c)
  use, intrinsic :: iso_c_binding
  use ddmodule
  implicit none
  integer(c_int), value :: n
  real(c_double), intent(in) :: a(2)
  type(c_ptr), value :: x
  real(c_double), intent(out) :: y(2)
  type(dd_real), pointer :: terms(:)
  type(dd_real) :: total
  integer :: i

  call c_f_pointer(x, terms, [n])
  total%re = a
  do i = 1, n
    total = total + terms(i)
  end do
  y = total%re
end subroutine
