use checks, only: check, equal, quad
use, intrinsic :: iso_c_binding
implicit none
private
public :: test

contains

subroutine test(bits, decimals)
  integer, intent(in) :: bits, decimals
  type(real_t) :: x, y
  x = to_real(5) / 7
  y = to_real(17) / 3
  call operators(x, y, widened(x), widened(y))
  call comparisons(to_real([2, 3, 4]), [2, 3, 4])
  call functions(x, y, widened(x), widened(y))
  call conversions()
#ifndef NO_LONG_DOUBLE
  call long_double()
#endif
  call strings()
  call records()
  call arrays()
  call pure_procedures()
  call check('inquiries', [digits(x) == bits, precision(x) == decimals, exponent(tiny(x)) == bits - 1074, &
    1 + epsilon(x) > 1, epsilon(x) < scale(to_real(16), -bits), is_finite(huge(x)), is_inf(huge(x) * 2)])
end subroutine

elemental real(quad) function widened(x)
  type(real_t), intent(in) :: x
  widened = real(dble(x), quad) + dble(x - dble(x))
end function

elemental logical function near(x, want)
  type(real_t), intent(in) :: x
  real(quad), intent(in) :: want
  near = abs(widened(x) - want) <= abs(want) * 2.0_quad**(-102)
end function

subroutine operators(x, y, a, b)
  type(real_t), intent(in) :: x, y
  real(quad), intent(in) :: a, b
  double precision, parameter :: d = 0.3d0
  integer(c_int64_t), parameter :: l = 11, big = huge(l) - 2
  call check('one type', near([x + y, x - y, x * y, x / y, x**y, -x, +x], [a + b, a - b, a * b, a / b, a**b, -a, a]))
  call check('double', near([x + d, x - d, x * d, x / d, x**d, d + x, d - x, d * x, d / x, d**x], &
    [a + d, a - d, a * d, a / d, a**d, d + a, d - a, d * a, d / a, d**a]))
  call check('integer', near([x + 3, x - 3, x * 3, x / 3, (-x)**3, 3 + x, 3 - x, 3 * x, 3 / x, 3**x], &
    [a + 3, a - 3, a * 3, a / 3, (-a)**3, 3 + a, 3 - a, 3 * a, 3 / a, 3**a]))
  call check('int64', near([x + l, x - l, x * l, x / l, x**(-l), l + x, l - x, l * x, l / x, l**x], &
    [a + l, a - l, a * l, a / l, a**(-l), l + a, l - a, l * a, l / a, l**a]))
  call check('beyond 2**53', near([x + big, x - big, x * big, x / big, big + x, big - x, big * x, big / x], &
    [a + big, a - big, a * big, a / big, big + a, big - a, big * a, big / a]))
  call check('the bits of C', [x * y == c_mul(x, y), d / x == c_d_div(d, x), x / l == x / 11d0, is_inf(x / 0)])
end subroutine

subroutine comparisons(x, n)
  type(real_t), intent(in) :: x(:)
  integer, intent(in) :: n(:)
  type(real_t) :: y
  logical :: want(6 * size(n))
  integer(c_int64_t), parameter :: l = 3
  want = [n == 3, n /= 3, n < 3, n <= 3, n > 3, n >= 3]
  y = 3
  call check('order', want .eqv. [x == y, x /= y, x < y, x <= y, x > y, x >= y])
  call check('order with a double', want .eqv. [x == 3d0, 3d0 /= x, x < 3d0, 3d0 >= x, x > 3d0, 3d0 <= x])
  call check('order with an integer', want .eqv. [3 == x, x /= 3, 3 > x, x <= 3, 3 < x, x >= 3])
  call check('order with an int64', want .eqv. [x == l, l /= x, l > x, x <= l, x > l, l <= x])
  y = sqrt(-y)
  call check('NaN', [is_nan(y), y /= y, .not. [y == y, y < 1, y <= 1, y > 1, y >= 1, is_finite(y), is_normal(y)]])
end subroutine

subroutine functions(x, y, a, b)
  type(real_t), intent(in) :: x, y
  real(quad), intent(in) :: a, b
  type(real_t) :: sine(2), cosine(2)
  call check('intrinsics', near( &
    [sqrt(x), exp(x), log(x), log10(x), sin(x), cos(x), tan(x), asin(x), acos(x), atan(x), sinh(x), cosh(x), tanh(x)], &
    [sqrt(a), exp(a), log(a), log10(a), sin(a), cos(a), tan(a), asin(a), acos(a), atan(a), sinh(a), cosh(a), tanh(a)]))
  call check('more intrinsics', near( &
    [asinh(x), acosh(y), atanh(x), abs(-x), aint(-y), anint(-y), fraction(y), scale(x, 3), dim(y, x), dim(x, y)], &
    [asinh(a), acosh(b), atanh(a), abs(-a), aint(-b), anint(-b), fraction(b), scale(a, 3), dim(b, a), dim(a, b)]))
  call check('intrinsics of two', near( &
    [atan2(x, -y), atan(x, -y), hypot(x, y), sign(x, -y), mod(-y, x), modulo(-x, y), modulo(y, x), min(y, x), max(x, x, x, y)], &
    [atan2(a, -b), atan(a, -b), hypot(a, b), sign(a, -b), mod(-b, a), modulo(-a, b), modulo(b, a), min(b, a), max(a, b)]))
  call check('keywords', near([atan2(x=y, y=x), mod(p=x, a=y), sign(b=-y, a=x), abs(a=x), aint(a=y)], &
    [atan2(a, b), mod(b, a), -a, a, aint(b)]))
  call check('extras', near( &
    [expm1(x), log1p(x), exp2(x), exp10(x), log2(x), cbrt(x), rootn(x, 5), rsqrt(x), sqr(x), fma(x, y, x), remainder(x, y)], &
    [exp(a) - 1, log(1 + a), 2**a, 10**a, log(a) / log(2.0_quad), a**(1 / 3.0_quad), a**0.2_quad, 1 / sqrt(a), a * a, &
    a * b + a, a]))
  call sincos([x, y], sine, cosine)
  call check('sincos', [sine == sin([x, y]), cosine == cos([x, y])])
  call check('roundings', [int(-y) == -5, nint(-y) == -6, floor(-y) == -6, ceiling(-y) == -5, afloor(y) == 5, &
    aceiling(y) == 6, rint(to_real(2.5d0)) == 2, nint(to_real(2.5d0)) == 3, floor(1 - to_real(1d-40)) == 0, &
    exponent(y) == 3, exponent(1 - to_real(1d-40)) == 0, exponent(to_real(0)) == 0, is_zero(x - x), is_negative(-x)])
end subroutine

subroutine conversions()
  type(real_t) :: x, row(3)
  double precision :: d
  integer :: n
  integer(c_int64_t) :: l
  x = huge(l) - 1
  l = x
  n = x
  row = [1, 2, 3]
  call check('integers', [l == huge(l) - 1, n == huge(n), int(-x) < -huge(n), to_int64(-x) == -l, row(3) == 3])
  x = pi()
  d = x
  call check('reals', [equal(d, acos(-1d0)), equal(dble(pi()), d)])
end subroutine

#ifndef NO_LONG_DOUBLE
subroutine long_double()
  type(real_t) :: x, row(3)
  real(c_long_double) :: extended
  extended = pi()
  x = extended
  call check('pi as long double', [near(x, real(real(acos(-1.0_quad), c_long_double), quad))])
  ! Just above and below a midpoint.
  row = 1 + scale(to_real(1), -digits(extended)) + [1d-35, 0d0, -1d-35]
  call check('long double', to_real(to_long_double(row)) - 1 == [dble(epsilon(extended)), 0d0, 0d0])
end subroutine
#endif

subroutine strings()
  type(real_t) :: x, low, high, row(2)
  integer :: status(2)
  x = ' 1.0D-01 '
  call check('strings', [to_string(x) == '0.1', x /= 0.1d0, x == to_real('0.1'), to_string(-x, '<%.2e>') == '<-1.00e-01>', &
    len(to_string(x, '%d')) == 0, len(to_string(x, '%.158f')) == 160, len(to_string(x, '%.157f')) == 159, &
    to_real(to_string(pi())) == pi(), is_nan(to_real('1,5')), is_nan(to_real('')), is_nan(to_real('1' // c_null_char // '2')), &
    to_real('0.5+101') == to_real('5e100')])
  call from_string(['2.5', 'two'], row, status)
  call from_string('0.1', low, rounding=LASTBIT_ROUND_DOWN)
  call from_string('0.1', high, rounding=LASTBIT_ROUND_UP)
  call check('from_string', [status == [LASTBIT_OK, LASTBIT_ERROR_NO_NUMBER], row(1) == 2.5d0, low < high])
end subroutine

subroutine records()
  type(real_t) :: x(3), back(3)
  character(600) :: line, want
  integer :: unit, status, n, i
  type(real_t) :: listed
  namelist /group/ listed
  x = [pi(), -1 / to_real(3d100), to_real(2.5d0)]

  write (line, '(dt(12, 3), dt"f"(8, 2), dt"f"(3, 2), 1x, dt, 1x, dt".10Uf")') x(3), x(1), x(1), x(3), x(1)
  write (want, '(es12.3, f8.2, f3.2, a)') 2.5, 3.14159, 3.14159, ' 2.5 3.1415926536'
  call check('edit descriptors', [line == want])
  write (line, '(dt"z")', iostat=status) x(1)
  call check('a bad descriptor', [status /= 0])
  listed = 1
  write (line, group, iostat=status)
  call check('a namelist', [status /= 0])

  write (line, *) x, 7
  read (line, *) back, n
  call check('list-directed, internal', [back == x, n == 7])
  line = '1.5,2d1 , -3 4'
  read (line, *) back, n
  call check('separators', [back == [1.5d0, 20d0, -3d0], n == 4])
  line = '1.252.50 7'
  read (line, '(2dt(4), i2)') back(:2), n
  call check('fields', [back(:2) == [1.25d0, 2.5d0], n == 7])
  line = '0.5 8.25 9'
  read (line, '(2dt, i2)') back(2:), n
  call check('words, internal', [back(2:) == [0.5d0, 8.25d0], n == 9])
  line = 'junk'
  read (line, *, iostat=status) back(1)
  call check('a bad number', [status > 0, is_nan(back(1))])

  open (newunit=unit, status='scratch')
  write (unit, *) x(:2)
  write (unit, *) x(3), 8
  write (unit, '(a)') '4', '5', '', '6', '7 ignored', '9', '1', '2'
  rewind (unit)
  read (unit, *) back, n
  call check('list-directed, file', [back == x, n == 8])
  read (unit, *) back
  call check('across records', back == [4, 5, 6])
  read (unit, *) back(1)
  read (unit, *) back(2)
  read (unit, *) back(3)
  read (unit, *) n
  call check('a record each', [back == [7, 9, 1], n == 2])
  read (unit, *, iostat=status) back(1)
  call check('the end of the file', [is_iostat_end(status)])

  rewind (unit)
  write (unit, '(a)') '1.5,2d1 , -3 , 4', '2.5', '3.5', '4.5', '  5.5', '6.5 7'
  rewind (unit)
  read (unit, *) back, n
  call check('separators in a file', [back == [1.5d0, 20d0, -3d0], n == 4])
  read (unit, '(dt(20))') back(1)
  read (unit, '(dt(3))') back(2)
  read (unit, '(dt)') back(3)
  call check('short records', back == [2.5d0, 3.5d0, 4.5d0])
  read (unit, '(dt)') back(1)
  read (unit, '(dt, i2)') back(2), n
  call check('words', [back(:2) == [5.5d0, 6.5d0], n == 7])

  rewind (unit)
  write (unit, '(a)') '1.5', '2', '2.5,3', '3.5,', '4', '4.5  ', '  5', '6,5.5', '7', '6.5'
  rewind (unit)
  do i = 2, 5
    read (unit, *) back(1), n
    call check('an integer after a number', [back(1) == i - 0.5d0, n == i])
  end do
  do i = 6, 7
    read (unit, *) n, back(1)
    call check('a number after an integer', [back(1) == i - 0.5d0, n == i])
  end do
  close (unit)
end subroutine

subroutine arrays()
  integer, parameter :: m(3, 4) = reshape([3, -1, 4, 1, -5, 9, 2, 6, -5, 3, 5, 8], [3, 4]), v(4) = [2, -7, 1, 8]
  type(real_t) :: a(3, 4), x(4), y(3), c(4, 4), two, none(0)
  integer :: status(6)
  a = m
  x = v
  two = 2
  call check('reductions', [sum(x) == sum(v), sum(a) == sum(m), sum(a(2, :)) == sum(m(2, :)), sum(none) == 0, &
    dot_product(x(4:1:-1), a(1, :)) == dot_product(v(4:1:-1), m(1, :)), is_nan(dot_product(x, a(:, 1))), &
    norm2(to_real([3, 4])) == 5, maxval(x) == 8, minval(x) == -7, maxval(none) == -huge(two)])
  call check('matmul', [matmul(a, x) == matmul(m, v), matmul(x(:3), a) == matmul(v(:3), m), is_nan(matmul(a, a)), &
    matmul(a(:2, :), transpose(a)) == matmul(m(:2, :), transpose(m)), matmul(a(:, :0), none) == 0, &
    matmul(a(:, :0), a(:0, :)) == 0])
  y = 1
  c = 1
  status(1) = gemv(two, a, x, -two, y)
  status(2) = gemm(two, a, a, two, c, transa='T')
  status(3) = axpy(two, to_real([1, 1]), x(1::2))
  status(4) = scal(two, x)
  status(5) = gemm(two, a, a, two, c)
  status(6) = gemv(two, a, x, two, y, 'T')
  call check('BLAS', [status(:4) == LASTBIT_OK, status(5:) == LASTBIT_ERROR_INVALID_ARGUMENT, y == 2 * matmul(m, v) - 2, &
    c == 2 * matmul(transpose(m), m) + 2, x == 2 * (v + [2, 0, 2, 0])])
end subroutine

subroutine pure_procedures()
  integer, parameter :: m(2, 2) = reshape([3, -1, 4, 1], [2, 2])
  type(real_t) :: a(2, 2), products(2, 2, 3), columns(2, 3), rows(2, 3), fractions(3)
  integer :: k
  a = m
  do concurrent (k = 1:3)
    products(:, :, k) = matmul(a, k * a)
    columns(:, k) = matmul(a, k * a(:, 1))
    rows(:, k) = matmul(k * a(1, :), a)
    fractions(k) = fraction(to_real(k))
  end do
  call check('in do concurrent', [(products(:, :, k) == k * matmul(m, m), columns(:, k) == k * matmul(m, m(:, 1)), &
    rows(:, k) == k * matmul(m(1, :), m), fractions(k) == fraction(dble(k)), k = 1, 3)])
  call check('elemental inquiries', [all(digits(a) == digits(a(1, 1))), maxval(epsilon(a(:, 1))) == epsilon(a(1, 1))])
end subroutine
