! A program built with -ffpe-trap=invalid,zero,overflow runs through the replacement for QD's modules.
program traps
  use, intrinsic :: ieee_exceptions
  use qdmodule
  implicit none
  type(qd_complex) :: z

  ! flang has no such option.
  call ieee_set_halting_mode(ieee_usual, .true.)
  call with_dd()
  call with_qd()
  z = qdcomplex(qdreal(0d0), qdreal(0d0))
  call expect(dble(abs(z)), 0d0)
  z = qdcomplex(qdreal(3d-200), qdreal(4d-200))
  call expect(dble(abs(z)), 5d-200)
  call expect(dble(real(z / z)), 1d0)

contains

  subroutine with_dd()
    type(dd_real) :: x, y
    include 'each_real.inc'
  end subroutine

  subroutine with_qd()
    type(qd_real) :: x, y
    include 'each_real.inc'
  end subroutine

  include 'expect.inc'
end program
