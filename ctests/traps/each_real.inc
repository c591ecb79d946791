! The checks of one type, which x and y have. Any trap ends the program.
  real(8), parameter :: sizes(*) = [0d0, 1d-300, 1d0 / 3, 1d0, 709.5d0, 1d20, 1d150]
  integer :: i, j

  x = 0d0
  call expect(dble(sqrt(x)), 0d0)
  x = 1d20
  y = 1d-300
  call expect(dble(mod(x, y)), 6.999974332962256d-301)
  call expect(dble(huge(x)), huge(1d0))
  if (-huge(x) >= huge(x)) error stop 'huge'
  do i = 1, size(sizes)
    x = sizes(i)
    call expect(dble(sqrt(x)), sqrt(sizes(i)))
    call expect(dble(atan(x)), atan(sizes(i)))
    call expect(dble(tanh(x)), tanh(sizes(i)))
    call expect(dble(aint(x)), aint(sizes(i)))
    if (sizes(i) < 710) call expect(dble(exp(x)), exp(sizes(i)))
    if (sizes(i) > 1) call expect(dble(x**(-7)), (1 / sizes(i))**7)
    do j = 3, size(sizes)
      y = sizes(j)
      call expect(dble(x + y), sizes(i) + sizes(j))
      call expect(dble(x * y), sizes(i) * sizes(j))
      call expect(dble(x / y), sizes(i) / sizes(j))
      call expect(dble(atan2(x, y)), atan2(sizes(i), sizes(j)))
    end do
  end do
