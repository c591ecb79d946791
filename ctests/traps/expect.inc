  subroutine expect(got, want)
    real(8), intent(in) :: got, want
    if (abs(got - want) > 1d-14 * abs(want)) then
      print *, 'got', got, 'for', want
      error stop
    end if
  end subroutine
