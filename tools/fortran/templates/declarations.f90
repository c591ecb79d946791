logical, parameter :: gfortran = index(compiler_version(), 'GCC') > 0
character(*), parameter :: blanks = ' ' // achar(9) // achar(10) // achar(13), figures = '0123456789'
! The iostat for a last line without a newline. It is none of the library's statuses.
integer, parameter :: unended_line = 100

! One call of defined input or output. The user's statement is its parent, and the statements here are its children.
type :: child_t
  integer :: unit
  logical :: listed, internal, stream
  ! The modes that the unit was opened with.
  logical :: decimal_comma, blank_zero, plus
  character(20) :: round
  ! Whether the parent would go on as if an error had not been reported.
  logical :: ignores_errors
end type

! An input item that takes no text. It records whether the statement came to it.
type :: probe_t
  sequence
  logical :: reached = .false.
end type
