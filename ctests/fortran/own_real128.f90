! A program that gave itself conversions of real(16), and its own f128_t, before lastbit had them.
module own
  use checks, only: quad
  use lastbit
  implicit none

  type :: f128_t
    real(quad) :: value
  end type

  interface to_dd
    procedure own_dd
  end interface

  interface assignment(=)
    procedure own_assignment
  end interface

contains

  type(dd_t) function own_dd(x)
    real(quad), intent(in) :: x
    own_dd = dble(x) + 1
  end function

  subroutine own_assignment(r, x)
    real(quad), intent(out) :: r
    type(qd_t), intent(in) :: x
    r = dble(x) + 2
  end subroutine
end module

program own_real128
  use checks, only: check, finish
  use own
  implicit none
  type(f128_t) :: cr_sqrt
  cr_sqrt%value = to_qd(0)
  call check('own', [to_dd(cr_sqrt%value) == 3])
  call finish()
end program
