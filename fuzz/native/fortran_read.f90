! Fortran's `read` against the compiler's own: wherever a line gives both doubles and double-doubles, they agree.
module fortran_read
  use, intrinsic :: iso_c_binding, only: c_char, c_double, c_int, c_size_t
  use, intrinsic :: ieee_arithmetic, only: ieee_is_nan
  use lastbit_complex
  implicit none
  private
  integer, parameter :: items = 3
  real(c_double), parameter :: untouched = 42

contains

  ! The first byte chooses how the others are read.
  integer(c_int) function test_one_input(bytes, count) bind(c, name='LLVMFuzzerTestOneInput')
    character(kind=c_char), intent(in) :: bytes(*)
    integer(c_size_t), value :: count
    character(max(count - 1, 0_c_size_t)) :: line
    test_one_input = 0
    if (count < 2) return
    line = transfer(bytes(2:count), line)
    ! Neither a string nor one record holds the end of a line.
    if (scan(line, achar(10) // achar(13)) > 0) return
    select case (modulo(ichar(bytes(1)), 6))
    case (0)
      call compare_in_string(line, '*', '*')
    case (1)
      call compare_in_string(line, '(3f9.0)', '(3dt(9))')
    case (2)
      call compare_in_string(line, '(3f9.2)', '(3dt(9,2))')
    case (3)
      call compare_in_file(line, 'point')
    case (4)
      call compare_in_file(line, 'comma')
    case default
      call read_other_types(line)
    end select
  end function

  ! gfortran's own lists take these two bytes for a separator or for nothing, so there they are no oracle.
  logical function has_stray_byte(line)
    character(*), intent(in) :: line
    has_stray_byte = scan(line(:len(line) - 1), char(0) // char(255)) > 0
  end function

  subroutine require_agreement(doubles, numbers)
    real(c_double), intent(in) :: doubles(items)
    type(dd_t), intent(in) :: numbers(items)
    real(c_double) :: d, high
    integer :: i
    do i = 1, items
      d = doubles(i)
      high = numbers(i)%hi
      if (ieee_is_nan(d) .and. ieee_is_nan(high)) cycle
      ! Beside a tie, the high limb may be the other neighbour.
      if (high >= nearest(d, -1.0) .and. high <= nearest(d, 1.0)) cycle
      print *, 'item', i, 'is', d, 'as a double, and', high
      error stop
    end do
  end subroutine

  subroutine compare_in_string(line, for_doubles, for_numbers)
    character(*), intent(in) :: line, for_doubles, for_numbers
    real(c_double) :: doubles(items)
    type(dd_t) :: numbers(items)
    integer :: theirs, ours
    doubles = untouched
    numbers = untouched
    if (for_doubles == '*') then
      read (line, *, iostat=theirs) doubles
      read (line, *, iostat=ours) numbers
      if (has_stray_byte(line)) return
    else
      read (line, for_doubles, iostat=theirs) doubles
      read (line, for_numbers, iostat=ours) numbers
    end if
    if (theirs == 0 .and. ours == 0) call require_agreement(doubles, numbers)
  end subroutine

  subroutine compare_in_file(line, decimal)
    character(*), intent(in) :: line, decimal
    real(c_double) :: doubles(items)
    type(dd_t) :: numbers(items)
    integer :: unit, theirs, ours
    doubles = untouched
    numbers = untouched
    open (newunit=unit, status='scratch', decimal=decimal)
    write (unit, '(a)') line
    rewind (unit)
    read (unit, *, iostat=theirs) doubles
    rewind (unit)
    read (unit, *, iostat=ours) numbers
    close (unit)
    if (theirs == 0 .and. ours == 0 .and. .not. has_stray_byte(line)) call require_agreement(doubles, numbers)
  end subroutine

  ! A complex number agrees with the compiler's too. An interval that was read has its ends in order, or is empty.
  subroutine read_other_types(line)
    character(*), intent(in) :: line
    complex(c_double) :: double
    type(ddc_t) :: number
    type(ddi_t) :: interval
    integer :: theirs, ours
    double = untouched
    number = to_dd(untouched)
    read (line, *, iostat=theirs) double
    read (line, *, iostat=ours) number
    ! Without parentheses only lastbit reads a number.
    if (theirs == 0 .and. ours == 0 .and. index(adjustl(line), '(') == 1) then
      call require_agreement([double%re, double%im, double%re], [number%re, number%im, number%re])
    end if
    interval = ddi_entire()
    read (line, '(dt)', iostat=ours) interval
    if (ours == 0 .and. .not. (interval%lo <= interval%hi .or. ddi_is_empty(interval) /= 0)) error stop 'a bad interval'
  end subroutine
end module
