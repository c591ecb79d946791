use checks, only: check, equal
use lines
use, intrinsic :: ieee_exceptions
implicit none
private
public :: test

contains

subroutine test()
  call lists()
  call random_lists()
  call errors()
  call errors_without_iostat()
  if (flang) then
    call modes_of_a_statement()
  else
    call refusals_of_gfortran()
  end if
  call wide_characters()
  call fields()
  call output()
  call flags()
end subroutine

! Reads a list twice in a row, into doubles and into a mix of both types. Wherever the mix gets no error, it must get
! what the doubles get. If `exactly`, it may get an error only where they do.
logical function agrees(text, source, layout, exactly, decimal)
  character(*), intent(in) :: text
  integer, intent(in) :: source, layout
  logical, intent(in) :: exactly
  character(*), intent(in), optional :: decimal
  character(:), allocatable :: string
  character(longest), allocatable :: strings(:)
  double precision :: want(3, 2), got(3, 2), d
  type(real_t) :: x(3)
  integer :: unit, wanted(2), status(2), k, n
  n = merge(1, 3, layout == 4)
  string = text(:index(text // '|', '|') - 1)
  call split(text, strings)
  if (source <= stream) call open_with(text, source, unit, decimal)
  want = -7
  do k = 1, 2
    if (source <= stream) read (unit, *, iostat=wanted(k)) want(:n, k)
    if (source == one_string) read (string, *, iostat=wanted(k)) want(:n, k)
    if (source == string_array) read (strings, *, iostat=wanted(k)) want(:n, k)
  end do
  if (source <= stream) rewind (unit)
  do k = 1, 2
    x = -7
    d = -7
    ! Item `layout` is the double, if there is such an item.
    associate (before => min(layout - 1, n), doubles => merge(1, 0, layout <= n))
      block
        integer :: i
        if (source <= stream) read (unit, *, iostat=status(k)) x(:before), (d, i = 1, doubles), x(layout + 1:n)
        if (source == one_string) read (string, *, iostat=status(k)) x(:before), (d, i = 1, doubles), x(layout + 1:n)
        if (source == string_array) read (strings, *, iostat=status(k)) x(:before), (d, i = 1, doubles), x(layout + 1:n)
      end block
    end associate
    if (layout <= n) x(layout) = d
    got(:, k) = dble(x)
  end do
  if (source <= stream) close (unit)
  agrees = .true.
  do k = 1, 2
    if (status(k) /= 0) then
      agrees = agrees .and. (wanted(k) /= 0 .or. .not. exactly)
      exit
    end if
    agrees = agrees .and. wanted(k) == 0 .and. all(equal(got(:, k), want(:, k)))
  end do
  if (.not. agrees) print *, '"', text, '"', source, layout, wanted, status, real(want), real(got)
end function

subroutine check_list(text, exactly, decimal)
  character(*), intent(in) :: text
  logical, intent(in) :: exactly
  character(*), intent(in), optional :: decimal
  integer :: source, layout
  do source = sequential, merge(stream, string_array, present(decimal))
    do layout = 1, layouts
      call check_read(text, source, layout, exactly, decimal)
    end do
  end do
end subroutine

! Under flang a null value must be read rightly or refused.
subroutine check_read(text, source, layout, exactly, decimal)
  character(*), intent(in) :: text
  integer, intent(in) :: source, layout
  logical, intent(in) :: exactly
  character(*), intent(in), optional :: decimal
  if (defeats_flang(text, source, layout)) return
  call check(text, [agrees(text, source, layout, exactly .and. .not. (flang .and. separator_follows(text, ',;')), decimal)])
end subroutine

subroutine lists()
  character(40), parameter :: exact(*) = [character(40) :: '1.5 2.5 3.5|4 5 6|', '1.5,,3.5|9 9 9|', '1.5;2.5;3.5|4;5;6|', &
    ',2.5,3.5|9 9 9|', '1.5 , , 3.5 ,|9 9 9|', '1.5,,,|9 9 9|', '1,2,3|4,5,6|', '1,2|3,4|5,6|', '1.5|2.5||3.5 x|4 5 6|', &
    '1.5,|2.5,|3.5,|9 9 9|', '1.5/ 2.5 3.5|9 9 9|', '1.5 2.5 /|9 9 9|', '1.5, / 3|9 9 9|', '/|9 9 9|', '1.5 25|', '1.5,2.5,|', &
    '1,2 3.5|', '1d1 2Q-1 3+2|1.5-3 .5 5.|', 'inf -Infinity 1e-999|', 'oops 2.5 3.5|9 9 9|', '1.5 oops 3.5|9 9 9|', '|', '', &
    '1' // cr // '|2,3' // cr // '|4,5' // cr // '|6' // cr // '|', '1' // achar(9) // '2' // achar(9) // '3|', &
    '"1.5" 2 3|']
  character(40), parameter :: refusable(*) = [character(40) :: '2*1.5 3.5|9 9 9|', '1.5 2*|9 9 9|', '3*1|9 9 9|', '1 2 3', &
    '1,5 2,5 3,5|', '1,2', '. + -|']
  integer :: i
  do i = 1, size(exact)
    call check_list(trim(exact(i)), .true.)
  end do
  do i = 1, size(refusable)
    call check_list(trim(refusable(i)), .false.)
  end do
  call check_list(repeat(' ', longest - 11) // '1.5 2.5 3.5|4 5 6|', .true.)
  do i = 30, 45
    call check_list('1.' // repeat('0', i) // ' 25,3|', .true.)
  end do
  ! Any byte may end the string, beyond the list.
  do i = 254, 255
    call check_list('3 31 5 ' // char(i) // '|', .true.)
    call check_list('3,31+1/ ' // repeat(char(i), 2) // '|', .true.)
  end do
  if (.not. flang) call check_list('6,3 ' // char(0) // ',3|', .false.)
  call check_list('1.5 2.5|' // repeat(' ', longest - 1) // '3|', .true.)
  call check_list('1.5|' // repeat(' ', longest - 1) // '3|', .true.)
  call check_list('1,5 2,5 3,5|1,5e1;;-3|', .true., 'comma')
  call check_list('1,5 ; 2,5|0,5 /|1 2 3|', .true., 'comma')
  ! flang's reals take trailing letters, and refuse a point where the mode is a decimal comma.
  call check_list('1.5f 2 3|', .not. flang)
  if (.not. flang) call check_list('1,5 ; 2,5|0,5 /|1.5 2 3|', .true., 'comma')
end subroutine

subroutine random_lists()
  character(6), parameter :: values(*) = [character(6) :: '1', '25', '-3.5', '4.', '.125', '6e1', '7d-1', '8+1', 'x', '2*9']
  character(3), parameter :: gaps(*) = [character(3) :: '_', '_', '__', ',', ',', ',_', '_,', ',,', ',_,', ';', '_;_', '/', '_/_', &
    '|', '|', '_|_', ',|', '||', cr // '|']
  character(:), allocatable :: text
  integer :: trial, k, source
  do trial = 1, 1000
    text = ''
    do k = 1, 2 + below(6)
      text = text // trim(values(1 + below(size(values) - merge(0, 2, mod(trial, 3) == 0)))) // trim(gaps(1 + below(size(gaps))))
    end do
    text = text // '|'
    do k = 1, len(text)
      if (text(k:k) == '_') text(k:k) = ' '
    end do
    source = 1 + below(string_array)
    call check_read(text, source, 1 + below(layouts), .false.)
  end do
end subroutine

subroutine errors()
  character(20), parameter :: bad(*) = [character(20) :: 'oops', '1_000', '1.5f', '2*1', char(255) // char(254) // '1' // char(0)]
  character(20), parameter :: cause(*) = [character(20) :: 'oops', 'digit separator', 'trailing text', 'repeat count', 'UTF-16']
  character(200) :: message, line
  type(real_t) :: x(3)
  integer :: unit, status, i, source
  do source = sequential, stream
    do i = 1, size(bad)
      if (flang .and. cause(i) == 'repeat count') cycle
      call open_with('1 ' // trim(bad(i)) // ' 3 4 5 6|17 8 9|', source, unit)
      x = 0
      read (unit, *, iostat=status, iomsg=message) x
      call check('the cause', [status > 0, index(message, trim(cause(i))) > 0, x(1) == 1, is_nan(x(2)), &
        x(3) == 0 .or. flang_22])
      read (unit, *, iostat=status) x
      call check('the line after an error', [status == 0, x == [17, 8, 9]])
      close (unit)
    end do
  end do
  line = '1,5 2,5 3,5'
  read (line, *) x
  call check('commas and blanks, without iostat', x == [1, 5, 2])
  read (line, '(dc, 3dt(4))', iostat=status, iomsg=message) x
  call check('a decimal comma in a field', [status > 0, index(message, 'decimal comma') > 0])
  line = '1'
  x = 0
  read (line, *, iostat=status) x
  call check('too few values', [is_iostat_end(status), x == [1, 0, 0]])
end subroutine

subroutine refusals_of_gfortran()
  character(200) :: message, line
  type(real_t) :: x(3)
  integer :: unit, status, i, source
  do source = sequential, stream
    call open_with('1 2|3', source, unit)
    read (unit, *, iostat=status, iomsg=message) x
    call check('no last newline', [status > 0, index(message, 'newline') > 0, x == [1, 2, 3]])
    read (unit, *, iostat=status) x
    call check('the end after it', [is_iostat_end(status)])
    close (unit)
  end do

  call open_with('1,5 2,5 3,5|1,5;2;3|', sequential, unit)
  do i = 1, 2
    read (unit, *, decimal='comma', iostat=status, iomsg=message) x
    call check('a decimal comma in a statement', [status > 0, index(message, 'decimal comma') > 0])
  end do
  close (unit)
  line = '1,5 2,5 3,5'
  read (line, *, decimal='comma', iostat=status) x
  call check('a decimal comma in a string', [status > 0])
end subroutine

! flang reads what gfortran refuses above, and hands a statement's modes on.
subroutine modes_of_a_statement()
  character(16), parameter :: lists(*) = [character(16) :: '1,5 2,5 3,5', '1,0;2,00 ; ,5', '1 ,5 -3,25e1', '1, 2, 3,']
  character(200) :: line, want
  double precision :: d(3)
  type(real_t) :: x(3), y(3)
  integer :: unit, status, i
  do i = 1, size(lists)
    line = lists(i)
    read (line, *, decimal='comma') d
    read (line, *, decimal='comma') x
    call open_with(trim(line), sequential, unit)
    read (unit, *, decimal='comma') y
    close (unit)
    call check(lists(i), [x == d, y == d])
  end do
  line = '1,5;2,5'
  read (line, *, iostat=status) x
  call check('a decimal comma that was not asked for', [status > 0])
  open (newunit=unit, status='scratch')
  write (unit, '(dc, ru, sp, dt"f"(8, 2))') to_real(1.121d0)
  write (unit, '(dc, ru, sp, f8.2)') 1.121d0
  rewind (unit)
  read (unit, '(a)') line, want
  close (unit)
  call check('modes in a format', [line == want])
end subroutine

! gfortran 12 reports no error here, so no number may stay behind.
subroutine errors_without_iostat()
  character(20) :: line
  type(real_t) :: x(3)
  integer :: unit
  if (.not. drops_errors) return
  line = 'oops 2'
  x = 0
  read (line, *) x
  call check('bad and missing values', [is_nan(x(1)), x(2) == 2, is_nan(x(3))])
  call open_with('oops 5|6|7', sequential, unit)
  read (unit, *) x(1)
  read (unit, *) x(2)
  read (unit, *) x(3)
  close (unit)
  call check('the lines after a bad value', [is_nan(x(1)), x(2:) == [6, 7]])
end subroutine

subroutine wide_characters()
  character(*), parameter :: text = mark // minus // '1.5' // no_break // ', ' // narrow // ' 25e' // minus // &
    '1 ' // no_break // '3'
  character(60) :: line
  type(real_t) :: x(3), y(3), z(3)
  integer :: unit
  line = mark // ' ' // text
  read (line, *) x
  read (line, '(3dt)') z
  call open_with(mark // '|' // text // '|', sequential, unit)
  read (unit, *) y
  close (unit)
  call check('wide characters', [x == [-1.5d0, 2.5d0, 3d0], y == x, z == x, to_real(mark // minus // '2' // narrow) == -2])
end subroutine

subroutine fields()
  character(21), parameter :: exact(*) = [character(21) :: '  12345  -1234      5', '   1.25 125E+1  125-1', &
    '1.5    2.5    3.5', '              +.5d1', '    inf-inf      1   ', '      1     2      3']
  character(21), parameter :: refusable(*) = [character(21) :: '   oops    2.5    3.5', '1 2    3      4', '1.5,2.5,3.5', &
    '    1.5', '    1.5   2', '']
  character(21) :: texts(size(exact) + size(refusable))
  double precision :: want(4)
  type(real_t) :: x(4), down, up
  integer :: i, unit, wanted, status, source
  texts = [exact, refusable]
  do i = 1, size(texts)
    read (texts(i), '(3f7.2)', iostat=wanted) want(:3)
    read (texts(i), '(3dt(7, 2))', iostat=status) x(:3)
    call check(texts(i), [merge(wanted == 0 .and. all(equal(dble(x(:3)), want(:3))), i > size(exact), status == 0)])
    do source = sequential, stream
      call open_with(trim(texts(i)) // '|9' // repeat('|', source - sequential), source, unit)
      read (unit, '(3f7.2)', iostat=wanted) want(:3)
      if (wanted == 0) read (unit, '(f7.2)', iostat=wanted) want(4)
      rewind (unit)
      read (unit, '(dt(7, 2), dt"f"(7, 2), dt"e"(7, 2))', iostat=status) x(:3)
      if (status == 0) read (unit, '(dt(7, 2))', iostat=status) x(4)
      close (unit)
      call check(texts(i), [merge(wanted == 0 .and. all(equal(dble(x), want)), i > size(exact), status == 0)])
    end do
  end do

  call open_with('125', sequential, unit)
  x(2) = 0
  read (unit, '(2dt(9))', iostat=status) x(:2)
  close (unit)
  call check('a field beyond the last letter', [x(1) == 125, x(2) == 0])
  call open_with('1.5' // cr // '|2.5' // cr // '|', sequential, unit)
  read (unit, '(dt(9))') x(:2)
  read (unit, '(dt(9))', iostat=status) x(1)
  close (unit)
  call check('the end of a file of fields', [is_iostat_end(status), x(:2) == [1.5d0, 2.5d0]])

  open (newunit=unit, status='scratch', blank='zero', decimal='comma', round='up')
  write (unit, '(a)') ' 1 2 1,5  ', '0,1'
  rewind (unit)
  read (unit, '(2f5.1)') want(:2)
  rewind (unit)
  read (unit, '(2dt(5, 1))') x(:2)
  read (unit, *) x(3)
  close (unit)
  call from_string('0.1', down, rounding=LASTBIT_ROUND_DOWN)
  call from_string('0.1', up, rounding=LASTBIT_ROUND_UP)
  call check('the modes of a file', [x(:2) == want(:2), x(3) == up, down < up])
  texts(1) = '1.5,,3.5'
  read (texts(1), '(3dt)', iostat=status) x(:3)
  call check('a missing word', [status > 0])
end subroutine

subroutine output()
  character(10), parameter :: rounds(*) = [character(10) :: 'up', 'down', 'zero', 'nearest', 'compatible']
  double precision, parameter :: values(*) = [1.125d0, -1.125d0, 2.375d0, 1.0625d0, -7.3d0, 9.995d0, 1.5d0, 1d0]
  character(80) :: got, want
  type(real_t) :: x
  integer :: unit, i, k, status
  do i = 1, 2 * size(rounds)
    open (newunit=unit, status='scratch', round=rounds(1 + mod(i, size(rounds))), decimal=merge('comma', 'point', mod(i, 2) == 0), &
      sign=merge('plus    ', 'suppress', mod(i, 3) == 0))
    do k = 1, size(values)
      x = values(k)
      rewind (unit)
      write (unit, '(dt(12, 2), dt"f"(8, 2), dt"+Df"(8, 1))') x, x, x
      write (unit, '(es12.2, f8.2, sp, rd, f8.1)') spread(values(k), 1, 3)
      write (unit, *) x, x
      rewind (unit)
      read (unit, '(a)') got, want
      read (unit, *) x, x
      call check(got // want, [got == want, abs(x - values(k)) < 1d-30])
    end do
    close (unit)
  end do
  write (got, '(dt"z"(3), dt)', iostat=status) x, x
  call check('a bad descriptor before a good one', [status > 0, got == '***'])
end subroutine

subroutine flags()
  character(200) :: line
  type(real_t) :: x(4)
  logical :: raised(size(ieee_usual))
  integer :: status
  call ieee_set_flag(ieee_usual, .false.)
  line = '1.5 nan -inf 1e999'
  read (line, *) x
  write (line, *) x
  line = 'oops'
  read (line, *, iostat=status) x
  x(1) = '0.1'
  x(2) = dot_product(x(:1), x(:1))
  call ieee_get_flag(ieee_usual, raised)
  call check('flags', .not. raised)
end subroutine
