! An excerpt of the first release's module, with bodies that stop the program. Never change a line.
! It gives client.f90 the old interfaces and link names, and is the source of a stand-in for liblastbit-fortran.
module lastbit
  use, intrinsic :: iso_c_binding, only: c_double
  implicit none
  private
  public :: operator(+), assignment(=), sum, maxval, fraction, to_string

  type, bind(c), public :: dd_t
    real(c_double) :: hi, lo
  end type

  interface operator(+)
    module procedure add_dd_dd
  end interface
  interface assignment(=)
    module procedure assign_dd_text
  end interface
  interface sum
    module procedure sum_dd
  end interface
  interface maxval
    module procedure maxval_dd
  end interface
  interface fraction
    module procedure fraction_dd
  end interface
  interface to_string
    module procedure to_string_dd
  end interface

contains

  elemental type(dd_t) function add_dd_dd(x, y)
    type(dd_t), intent(in) :: x, y
    error stop
  end function

  impure elemental subroutine assign_dd_text(r, text)
    type(dd_t), intent(out) :: r
    character(*), intent(in) :: text
    error stop
  end subroutine

  pure type(dd_t) function sum_dd(array)
    type(dd_t), intent(in), contiguous :: array(:)
    error stop
  end function

  pure type(dd_t) function maxval_dd(array)
    type(dd_t), intent(in) :: array(:)
    error stop
  end function

  impure elemental type(dd_t) function fraction_dd(x)
    type(dd_t), intent(in) :: x
    error stop
  end function

  function to_string_dd(x, format) result(text)
    type(dd_t), intent(in) :: x
    character(*), intent(in), optional :: format
    character(:), allocatable :: text
    error stop
  end function
end module
