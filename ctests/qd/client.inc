! The part of client.F90 that is the same for both types.
subroutine CLIENT
  use qdmodule
  implicit none
  type(REAL_TYPE) :: x, y, s, c, v(3)
  type(COMPLEX_TYPE) :: z, w
  complex(8) :: plain
  real(8) :: d
  character :: field(80)
  integer :: i, file

  x = PI()
  y = '-0.7310585786300048792511592418218362743651446401650565192763659079d0'
  d = 1.1d0
  call near('+', [x + y, x + d, d + x, x + 3, 3 + x])
  call near('-', [x - y, x - d, d - x, -x])
  call near('*', [x * y, x * d, d * x, x * 3, 3 * x])
  call near('/', [x / y, x / d, d / x, x / 3, 3 / x])
  call near('**', [x**y, d**y, y**5, y**(-2), sqrt(x), sqr(y), nroot(x, 3)])
  call near('exp', [exp(y), log(x), log10(x), sinh(y), cosh(y), tanh(y), asinh(y), acosh(x), atanh(y)])
  call near('sin', [sin(y), cos(y), tan(y), asin(y), acos(y), atan(y), atan2(x, y)])
  call near('round', [abs(y), aint(-x), anint(x), anint(TO_REAL(-2.5d0)), mod(-x, y), sign(x, y), sign(y, d)])
  call near('max', [max(x, y), min(x, y), max(y, -x, x), min(x, y, x, -x)])
  call near('elemental', exp([x, y]) * 2 + x)
  call sincos(y, s, c)
  call near('sincos', [s, c])
  call sincosh(y, s, c)
  call near('sincosh', [s, c])
  call random_number(s)
#ifndef SAME_RAND
  s = merge(1, 0, s >= 0 .and. s < 1)
#endif
  c = 7
  call near('convert', [s, c, TO_REAL(d), TO_REAL(-4), TO_REAL(x), TO_REAL('2.5E-3')])
  i = -x
  d = x
  print '(i12, es26.17e3, 2i12, 2es26.17e3)', i, d, int(x), nint(x), dble(y), real(y)
  print *, x == y, x /= y, x < y, x <= y, x > y, x >= y, x == x, x <= x, x >= x, x < x
  print *, x == d, x /= d, x < d, x <= d, x > d, x >= d, d == x, d /= x, d < x, d <= x, d > x, d >= x
  print *, c == 7, c /= 7, c < 7, c <= 7, c > 7, c >= 7, 8 == c, 8 /= c, 8 < c, 8 <= c, 8 > c, 8 >= c
  print '(4i12)', digits(x), radix(x), minexponent(x), maxexponent(x)
  print '(4z17)', epsilon(x), tiny(x), huge(x), safe_huge(x)

  z = TO_COMPLEX(x, y)
  w = (0.5d0, 1.25d0)
  d = 1.1d0
  call near_complex('+', [z + w, z + x, y + z, z + d, d + z])
  call near_complex('-', [z - w, z - y, y - z, z - d, d - z, -z])
  call near_complex('*', [z * w, z * x, x * z, z * d, d * z, z * 3, 3 * z])
  call near_complex('/', [z / w, z / x, x / z, z / d])
  call near_complex('functions', [z**3, z**(-2), z**0, exp(z), log(z), log(w), conjg(z)])
  call near_complex('convert', [TO_COMPLEX(x), TO_COMPLEX(d), TO_COMPLEX((1d0, 2d0))])
  s = z
  call near('parts', [abs(z), real(z), aimag(z), TO_REAL(z), s])
  plain = z
  d = z
  print '(6es26.17e3, 5l2)', plain, d, dble(z), cmplx(w), z == w, z /= w, z == z, z == x, x /= z
  w = x
  print *, w == x, x == w, w /= x

  ! Neither zero picks the lower side of the branch cut.
  s = 0
  c = 4
  w = TO_COMPLEX(c)
  call near('cut', [atan2(s, -c), atan2(-s, -c), aimag(log([-w, conjg(-w), w * (-1d0), c / (-w)]))])
  print '(5es26.17e3)', dble(sqrt(-s)), dble(sin(-s)), dble(anint(-c / 9)), dble(mod(-c, c)), dble(aimag(exp(-w)))

  v = [TO_REAL(0), TO_REAL(-1.5d0), TO_REAL(123456)]
  call write_scalar(6, x, v(1), v(2), v(3), nan(x))
  call write_scalar(6, TO_COMPLEX(x, v(2)))
  do i = 0, 80, 20
    call FIELD(-x%re, i, field, 80 - i / 2)
    print '(*(a))', field(:80 - i / 2), '|'
  end do
  open (newunit=file, status='scratch')
  call write_scalar(file, z)
  write (file, '(a)') '  -1.25D+02', '0.1'
  rewind (file)
  call read_scalar(file, w)
  call read_scalar(file, v(1), v(2))
  close (file)
  call near('read', [real(w), aimag(w), v(:2)])

contains

  subroutine near(label, values)
    character(*), intent(in) :: label
    type(REAL_TYPE), intent(in) :: values(:)
    integer :: k
    do k = 1, size(values)
      print '(3a,i0,a,*(es26.17e3))', '~ ', label, ' ', k, ' :', values(k)%re
    end do
  end subroutine

  subroutine near_complex(label, values)
    character(*), intent(in) :: label
    type(COMPLEX_TYPE), intent(in) :: values(:)
    call near('real ' // label, real(values))
    call near('imaginary ' // label, aimag(values))
  end subroutine
end subroutine
#undef REAL_TYPE
#undef COMPLEX_TYPE
#undef CLIENT
#undef TO_REAL
#undef TO_COMPLEX
#undef PI
#undef FIELD
