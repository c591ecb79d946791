! A program built with -ffpe-trap=invalid,zero,overflow runs through the module `lastbit`.
program traps
  use, intrinsic :: ieee_exceptions
  use lastbit
  implicit none
  type(ddi_t) :: interval
  character(40) :: line = '[1,]'
  integer :: k

  ! flang has no such option.
  call ieee_set_halting_mode(ieee_usual, .true.)
  call with_dd()
  call with_qd()
  call with_q50()
  call expect(dble(norm2(to_dd([3d200, 4d200]))), 5d200)
  call expect(exact_sum([(10d0**mod(k * k, 130), k = 1, 1000)]), sum([(10d0**mod(k * k, 130), k = 1, 1000)]))
  call expect(dble(sup(sqrt(to_ddi(0d0, 4d0)))), 2d0)
  call expect(dble(inf(1 / to_ddi(0d0, 1d0))), 1d0)
  read (line, *) interval
  write (line, *) interval
  call expect(dble(inf(to_ddi(line))), 1d0)

contains

  subroutine with_dd()
    type(dd_t) :: x, y
    include 'each_real.inc'
  end subroutine

  subroutine with_qd()
    type(qd_t) :: x, y
    include 'each_real.inc'
  end subroutine

  subroutine with_q50()
    type(q50_t) :: x, y
    include 'each_real.inc'
  end subroutine

  include 'expect.inc'
end program
