! Reading and writing, beside double precision on the same lines. In a text here, `|` ends a line.
module lines
  use, intrinsic :: iso_fortran_env, only: compiler_version, int64
  implicit none
  ! What a text is read from.
  integer, parameter :: sequential = 1, stream = 2, one_string = 3, string_array = 4
  ! Of three items, the first, second or third is a double; or there is one item; or none of the three is a double.
  integer, parameter :: layouts = 5
  integer, parameter :: longest = 70
  character, parameter :: cr = achar(13)
  character(*), parameter :: mark = char(239) // char(187) // char(191), minus = char(226) // char(136) // char(146)
  character(*), parameter :: no_break = char(194) // char(160), narrow = char(226) // char(128) // char(175)
  logical, parameter :: flang = index(compiler_version(), 'flang') > 0
  logical, parameter :: flang_22 = flang .and. index(compiler_version(), 'version 22') > 0
  logical, parameter :: drops_errors = .not. flang .and. llt(compiler_version(), 'GCC version 14')
  integer(int64), private :: state = 1

contains

  integer function below(n)
    integer, intent(in) :: n
    state = mod(state * 48271, 2147483647_int64)
    below = mod(int(state), n)
  end function

  subroutine split(text, strings)
    character(*), intent(in) :: text
    character(longest), allocatable, intent(out) :: strings(:)
    integer :: first, last
    allocate (strings(0))
    first = 1
    do
      last = first + index(text(first:) // '|', '|') - 2
      strings = [character(longest) :: strings, text(first:last)]
      first = last + 2
      if (first > len(text)) exit
    end do
  end subroutine

  ! Whether a separator follows one of the letters `after`, with only blanks between.
  logical function separator_follows(text, after)
    character(*), intent(in) :: text, after
    character :: before
    integer :: i
    separator_follows = .false.
    before = '|'
    do i = 1, len(text)
      if (scan(text(i:i), ',;') > 0 .and. scan(before, after) > 0) separator_follows = .true.
      if (text(i:i) /= ' ') before = text(i:i)
    end do
  end function

  ! The lists that the manual warns of, because flang goes wrong without calling the module.
  logical function defeats_flang(text, source, layout)
    character(*), intent(in) :: text
    integer, intent(in) :: source, layout
    logical :: unseen_null, repeat_in_a_file, empty_array_first
    unseen_null = separator_follows(text, merge('|,;', '|  ', layout <= 2)) .or. index(text, '*|') > 0
    repeat_in_a_file = index(text, '*') > 0 .and. source <= stream
    empty_array_first = layout == 1
    defeats_flang = flang .and. (unseen_null .or. repeat_in_a_file .or. (flang_22 .and. empty_array_first))
  end function

  ! The file lies beside the program.
  subroutine open_with(text, source, unit, decimal)
    character(*), intent(in) :: text
    integer, intent(in) :: source
    integer, intent(out) :: unit
    character(*), intent(in), optional :: decimal
    character(4096) :: path
    character(5) :: mode
    integer :: i
    call get_command_argument(0, path)
    path = trim(path) // '.txt'
    open (newunit=unit, file=path, access='stream', status='replace')
    write (unit) (merge(achar(10), text(i:i), text(i:i) == '|'), i = 1, len(text))
    close (unit)
    mode = 'point'
    if (present(decimal)) mode = decimal
    open (newunit=unit, file=path, form='formatted', decimal=mode, access=merge('stream    ', 'sequential', source == stream))
  end subroutine
end module

module dd_transfers
  use lastbit, real_t => dd_t, to_real => to_dd
  include 'each_transfer.inc'
end module

module qd_transfers
  use lastbit, real_t => qd_t, to_real => to_qd
  include 'each_transfer.inc'
end module

module q50_transfers
  use lastbit, real_t => q50_t, to_real => to_q50
  include 'each_transfer.inc'
end module

! A user's type with numbers in it needs input and output of its own, as the manual says.
module points
  use lastbit
  implicit none
  type :: point_t
    integer :: label
    type(dd_t) :: x, y
  end type
  interface read(formatted)
    procedure read_point
  end interface
  interface write(formatted)
    procedure write_point
  end interface

contains

  subroutine read_point(p, unit, iotype, v_list, iostat, iomsg)
    class(point_t), intent(inout) :: p
    integer, intent(in) :: unit, v_list(:)
    character(*), intent(in) :: iotype
    integer, intent(out) :: iostat
    character(*), intent(inout) :: iomsg
    if (iotype /= 'LISTDIRECTED' .or. kind(v_list) < 0) error stop
    read (unit, *, iostat=iostat, iomsg=iomsg) p%label, p%x, p%y
  end subroutine

  subroutine write_point(p, unit, iotype, v_list, iostat, iomsg)
    class(point_t), intent(in) :: p
    integer, intent(in) :: unit, v_list(:)
    character(*), intent(in) :: iotype
    integer, intent(out) :: iostat
    character(*), intent(inout) :: iomsg
    if (iotype /= 'LISTDIRECTED' .or. kind(v_list) < 0) error stop
    write (unit, *, iostat=iostat, iomsg=iomsg) p%label, p%x, p%y
  end subroutine
end module

program transfers
  use checks, only: check, finish
  use dd_transfers, only: test_dd => test
  use qd_transfers, only: test_qd => test
  use q50_transfers, only: test_q50 => test
  use lastbit
  use lines
  use points
  implicit none
  call test_dd()
  call test_qd()
  call test_q50()
  call intervals()
  call components()
  call finish()

contains

  subroutine intervals()
    ! flang takes no null value, and no semicolon.
    character(*), parameter :: text = mark // '[ 1/4 , 3/4 ],' // trim(merge('7, 3.5?5,[', ', 3.5?5;[ ', flang)) // &
      minus // '1,] [1/3] / [9]'
    character(200) :: line, message
    type(ddi_t) :: x(6), want(6)
    integer :: unit, status, source
    want = [to_ddi(0.25d0, 0.75d0), to_ddi(7), to_ddi(3d0, 4d0), to_ddi('[-1, inf]'), &
      to_ddi(div_down(to_dd(1), to_dd(3)), div_up(to_dd(1), to_dd(3))), to_ddi(7)]
    do source = sequential, one_string
      x = 7
      line = text
      if (source == one_string) then
        read (line, *) x
      else
        call open_with(text // '|', source, unit)
        read (unit, *) x
        close (unit)
      end if
      call check('a list of intervals', [x(:4) == want(:4), subset(x(5), want(5)), is_member(1d0, 3 * x(5)), x(6) == want(6)])
    end do
    line = '[1 2] [3, 4]'
    read (line, *, iostat=status, iomsg=message) x(:2)
    call check('a bad interval', [status > 0, is_empty(x(1)), index(message, 'more than one number') > 0])
    line = '  12350'
    read (line, '(dt(7, 2))') x(1)
    call check('an implied point', [x(1) == 123.5d0])

    open (newunit=unit, status='scratch', decimal='comma', round='up', sign='plus')
    write (unit, '(dt".1f", 1x, a)') want(1), '[0.25, 0.75] [0,25;0,75] [0,5]'
    rewind (unit)
    read (unit, '(a)') line
    rewind (unit)
    read (unit, *) x(:4)
    close (unit)
    call check('intervals in the modes of a file', [line(:12) == '[+0,2; +0,8]', x(1) == to_ddi('[0.2, 0.8]'), &
      x(2:3) == want(1), x(4) == 0.5d0])
  end subroutine

  subroutine components()
    character(200) :: line
    type(point_t) :: p(2), q(2), r(2)
    integer :: unit
    p = [point_t(1, dd_pi(), dd_e()), point_t(2, to_dd(3), to_dd(4))]
    write (line, *) p
    read (line, *) q
    call open_with(trim(line) // '|' // trim(line) // '|', sequential, unit)
    read (unit, *) r
    call check('a type with its own input', [q%label == p%label, q%x == p%x, q%y == p%y, &
      r%label == p%label, r%x == p%x, r%y == p%y])
    read (unit, *) q(2)%label, q(2)%x, q(2)%y
    close (unit)
    call check('components by name', [q(2)%label == 1, q(2)%x == dd_pi(), q(2)%y == dd_e()])
  end subroutine
end program
