! A program written for QD's Fortran modules; client.cpp explains the output. The main program is libqd_f_main's.
#define REAL_TYPE dd_real
#define COMPLEX_TYPE dd_complex
#define CLIENT dd_client
#define TO_REAL ddreal
#define TO_COMPLEX ddcomplex
#define PI ddpi
#define FIELD f_dd_swrite
#include "client.inc"

#define REAL_TYPE qd_real
#define COMPLEX_TYPE qd_complex
#define CLIENT qd_client
#define TO_REAL qdreal
#define TO_COMPLEX qdcomplex
#define PI qdpi
#define FIELD f_qd_swrite
#include "client.inc"

subroutine f_main
  use qdmodule
  implicit none
  type(dd_real), parameter :: half = dd_real([0.5d0, 0d0])
  type(qd_complex), parameter :: unit = qd_complex([0d0, 0d0, 0d0, 0d0, 1d0, 0d0, 0d0, 0d0])
  type(dd_real) :: narrow
  type(qd_real) :: wide
  integer :: control_word

  call f_fpu_fix_start(control_word)
  call dd_client
  call qd_client
  narrow = qdpi()
  wide = half
  call ddwrite(6, narrow, ddreal(qdpi()), dd_one, dd_zero)
  call qdwrite(6, wide, qdreal(half), qd_one)
  call qdcwrite(6, unit * unit)
  print '(2i12, es26.17e3, 1x, a, 2es26.17e3)', &
    precision(wide), range(wide), dddigin('123', 3), dddigout(123d0, 5), d_dd_eps, d_qd_eps
  call f_fpu_fix_end(control_word)
end subroutine
