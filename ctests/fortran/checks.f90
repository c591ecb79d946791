! What the Fortran tests share. The compiler's quadruple precision is their oracle.
module checks
  use, intrinsic :: iso_fortran_env, only: error_unit
  implicit none
  integer, parameter :: quad = selected_real_kind(33)
  integer, private :: made = 0, failed = 0

contains

  subroutine check(what, holds)
    character(*), intent(in) :: what
    logical, intent(in) :: holds(:)
    integer :: i
    do i = 1, size(holds)
      if (.not. holds(i)) write (error_unit, '(a, i0, 2a)') 'failed: item ', i, ' of ', what
    end do
    made = made + size(holds)
    failed = failed + count(.not. holds)
  end subroutine

  ! `==` without the warning.
  elemental logical function equal(x, y)
    double precision, intent(in) :: x, y
    equal = x <= y .and. x >= y
  end function

  ! A program that checked nothing fails too.
  subroutine finish()
    print '(i0, a, i0, a)', made, ' checks, ', failed, ' failures'
    if (made == 0 .or. failed > 0) error stop 1
  end subroutine
end module
