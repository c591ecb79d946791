! The Fortran procedures that have logic of their own, with every small shape, bad options and invalid numbers. Each must
! refuse just what does not fit, and none may stop the program or write outside its arrays. The other formats share the
! templates of dd.
program misuse
  use, intrinsic :: iso_fortran_env, only: int8, int64
  use checks
  use lastbit_complex
  use lastbit_extras
  use lastbit_lapack
  implicit none
  integer, parameter :: invalid = LASTBIT_ERROR_INVALID_ARGUMENT, most = 3
  ! Each argument lies in the middle of one column of the pool.
  integer, parameter :: margin = 2 * most**2
  type(dd_t), target :: pool(-margin:margin, 4), before(-margin:margin, 4), one
  type(dd_t), pointer, contiguous :: a(:, :), b(:, :), c(:, :), v(:)
  integer :: m, n, p, q, k

  one = 1
  before = reshape([(1 / (one + k), k = 1, size(before))], shape(before))
  pool = before
  do m = 0, most
    do n = 0, most
      a(1:m, 1:n) => pool(1:m * n, 1)
      do p = 0, most
        v => pool(1:p, 4)
        call matrix_and_vector()
        do q = 0, most
          b(1:p, 1:q) => pool(1:p * q, 2)
          call two_matrices()
          call reductions()
        end do
      end do
    end do
  end do
  call bad_pivots()
  call bad_edit_descriptors()
  call any_limbs()
  call finish()

contains

  ! Checks the status and the pool after one call, and restores the pool.
  subroutine expect(what, status, fits)
    character(*), intent(in) :: what
    integer, intent(in) :: status
    logical, intent(in) :: fits
    logical :: kept(-margin:margin, 4)
    integer :: sizes(4), j
    kept = pool == before
    sizes = [m * n, p * q, m * q, p]
    do j = 1, size(sizes)
      if (fits) kept(1:sizes(j), j) = .true.
    end do
    call check(what, [(status /= invalid) .eqv. fits, all(kept)])
    pool = before
  end subroutine

  subroutine matrix_and_vector()
    integer :: pivots(p)
    q = 0
    pivots = 1
    call expect('getrf', getrf(a, pivots), p == min(m, n))
    pivots = p
    call expect('getrs', getrs(a, pivots, v), m == p .and. n == p)
    call expect('gesv', gesv(a, v, pivots), m == p .and. n == p)
    call expect('potrf', potrf(a), m == n)
    call expect('posv', posv(a, v), m == p .and. n == p)
    call expect('trsm', trsm(one, a, v, side='R'), m == 1 .and. n == 1)
    call expect('geqrf', geqrf(a, v), p == min(m, n))
    call expect('orgqr', orgqr(a, v), p <= n .and. n <= m)
    call expect('gels', gels(a, v), p == max(m, n))
    call expect('syev', syev(a, v, jobz='V'), m == p .and. n == p)
    call expect('gesvd', gesvd(a, v), p == min(m, n))
    call expect('jobz', syev(a, v, jobz=achar(0)), .false.)
  end subroutine

  subroutine two_matrices()
    c(1:m, 1:q) => pool(1:m * q, 3)
    call expect('gemm', gemm(one, a, b, one, c), n == p)
    call expect('gemm of a transpose', gemm(one, a, b, one, c, transa='t'), m == n .and. m == p)
    call expect('transb', gemm(one, a, b, one, c, transb='?'), .false.)
    call check('matmul', [shape(matmul(a, b)) == [m, q], is_nan(matmul(a, b)) .neqv. n == p, is_nan(matmul(a, v)) .neqv. n == p, &
      is_nan(matmul(v, a)) .neqv. m == p, is_nan(matmul(to_ddc(a), to_ddc(b))) .neqv. n == p])
    call expect('gesv of a matrix', gesv(a, b), m == p .and. n == p)
    call expect('potrs', potrs(a, b, 'u'), m == p .and. n == p)
    call expect('trsm from the left', trsm(one, a, b), m == p .and. n == p)
    call expect('trsm from the right', trsm(one, a, b, side='r'), m == q .and. n == q)
    call expect('side', trsm(one, a, b, side='?'), .false.)
    call expect('syrk', syrk(one, a, one, b), p == m .and. q == m)
    call expect('syrk of a transpose', syrk(one, a, one, b, trans='T'), p == n .and. q == n)
    call expect('gels of a matrix', gels(a, b), p == max(m, n))
    call expect('ormqr from the left', ormqr(a, v, b), m == p .and. p <= n)
    call expect('ormqr from the right', ormqr(a, v, b, side='R'), m == q .and. p <= min(m, n))
    call expect('u', gesvd(a, v, u=c), p == min(m, n) .and. q == p)
    call expect('vt', gesvd(a, v, vt=b), p == min(m, n) .and. q == n)
  end subroutine

  ! The mask has the shape of b.
  subroutine reductions()
    integer, parameter :: dims(*) = [-huge(0), 0, 1, 2, 3, huge(0)]
    integer :: i
    logical :: fits
    fits = m == p .and. n == q
    call check('a mask', [is_nan([sum(a, b > 0), maxval(a, b > 0)]) .neqv. fits, (minloc(a, b > 0) > 0) .eqv. fits .and. m * n > 0])
    do i = 1, size(dims)
      fits = m == p .and. n == q .and. any(dims(i) == [1, 2])
      call check('dim', [is_nan([product(a, dims(i), b > 0), minval(a, dims(i), b > 0)]) .neqv. fits, &
        is_nan(sum(to_ddc(a), dims(i), b > 0)) .neqv. fits, (maxloc(a, dims(i), b > 0) > 0) .eqv. fits .and. m * n > 0, &
        is_nan(norm2(a, dims(i))) .neqv. any(dims(i) == [1, 2]), is_nan(sum(v, dims(i), .false.)) .neqv. dims(i) == 1])
    end do
  end subroutine

  subroutine bad_pivots()
    integer, parameter :: pivots(*) = [-huge(0), -1, 0, 3, huge(0)]
    a(1:2, 1:2) => pool(1:4, 1)
    v => pool(1:2, 4)
    do k = 1, size(pivots)
      call expect('a pivot', getrs(a, [1, pivots(k)], v), .false.)
    end do
  end subroutine

  subroutine bad_edit_descriptors()
    character(*), parameter :: formats(*) = [character(30) :: '(dt"s"(4))', '(dt"%e"(4))', '(dt"e%n"(4))', '(dt".2f"(4,2))', &
      '(dt"99999999999e"(4))', '(dt"e"(4,2147483647))']
    character(9) :: line(2)
    integer :: status(2)
    do k = 1, size(formats)
      write (line(1), formats(k), iostat=status(1)) one
      write (line(2), formats(k), iostat=status(2)) to_ddc(one)
      call check(formats(k), [status > 0, line(:)(:4) == '****'])
    end do
  end subroutine

  ! Most of these pairs are no valid dd. Then any result will do, but it must be the same each time.
  subroutine any_limbs()
    double precision :: limbs(12)
    integer :: i, j
    limbs(:6) = [0d0, transfer(1_int64, 0d0), 1.5d0, huge(0d0), dble(to_dd('inf')), dble(to_dd('nan'))]
    limbs(7:) = -limbs(:6)
    do i = 1, size(limbs)
      do j = 1, size(limbs)
        call check('any limbs', results(dd_t(limbs(i), limbs(j))) == results(dd_t(limbs(i), limbs(j))))
      end do
    end do
  end subroutine

  function results(x)
    type(dd_t), intent(in) :: x
    integer(int64), allocatable :: results(:)
    results = [int(x, int8), nint(x, int64), floor(x, 3), int(to_int128(x) / huge(0_int64) / 4, int64), &
      int([exponent(x), maxloc([x, one, x], back=.true.), len(to_string(cmplx(x, x)))], int64), &
      transfer([real(x, kind(0.0)), real(x, -1)], [0_int64]), &
      transfer([spacing(x), fraction(x), nearest(x, 0d0), nearest(one, x), max(x, 0d0), product([x, x])], [0_int64])]
  end function
end program
