! Written for the first release. Never change a line. It is built on frozen.f90 and on today's module.
! Today's sum and maxval take more arguments, so an old binary needs the old procedures to stay.
program client
  use lastbit
  implicit none
  type(dd_t) :: x(4)
  ! The program's own names, which other modules of the library now have too.
  integer, parameter :: ddc_t = 1, f128_t = 2, gesv = 3

  x(ddc_t) = '0.1'
  x(f128_t) = '7'
  x(gesv) = '1d-25'
  x(4) = '48'
  call expect(to_string(x(1) + x(3), '%.28f'), '0.1000000000000000000000001000')
  call expect(to_string(sum(x), '%.28f'), '55.1000000000000000000000001000')
  call expect(to_string(maxval(x(1:3:2))), '0.1')
  call expect(to_string(fraction(maxval(array=x))), '0.75')

contains

  subroutine expect(got, want)
    character(*), intent(in) :: got, want
    if (got == want) return
    print *, got, ' is not ', want
    error stop
  end subroutine
end program
