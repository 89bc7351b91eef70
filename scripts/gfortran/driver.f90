! Carries out the WRITE and READ statements that gfortran.ts describes on standard input.
! An item list is made at run time from implied DO loops of one trip or none, one loop for each type.
! Reals travel as their bits, so that no conversion stands between the two sides.
program driver
  use iso_fortran_env, only: int64, real64
  implicit none
  integer, parameter :: most = 64
  character(len=*), parameter :: letters = 'ircls'
  character(len=1000) :: line
  character(len=80) :: strings(most)
  integer :: ints(most), lengths(most), trips(len(letters), most), n, status
  real(real64) :: reals(most)
  complex(real64) :: pairs(most)
  logical :: flags(most)

  do
    read (*, '(A)', iostat=status) line
    if (status /= 0) exit
    if (line(1:1) == 'W') then
      call write_case(trim(line(2:)))
    else
      call read_case(trim(line(2:)))
    end if
    write (*, '(/,A,I0)') '@status ', status
  end do

contains

  ! A line of type letters, then a line for each item.
  subroutine take_items()
    character(len=most) :: types
    integer(int64) :: bits(2)
    integer :: k
    read (*, '(A)') types
    n = len_trim(types)
    trips = 0
    do k = 1, n
      trips(index(letters, types(k:k)), k) = 1
      select case (types(k:k))
      case ('i')
        read (*, *) ints(k)
      case ('r')
        read (*, *) bits(1)
        reals(k) = transfer(bits(1), reals(k))
      case ('c')
        read (*, *) bits
        pairs(k) = transfer(bits, pairs(k))
      case ('l')
        read (*, *) flags(k)
      case ('s')
        read (*, '(I2,A)') lengths(k), strings(k)
      end select
    end do
  end subroutine

  subroutine write_case(spec)
    character(len=*), intent(in) :: spec
    integer :: j, k
    call take_items()
    if (spec == '*') then
      write (*, *, iostat=status) ((ints(k), j = 1, trips(1, k)), (reals(k), j = 1, trips(2, k)), &
        (pairs(k), j = 1, trips(3, k)), (flags(k), j = 1, trips(4, k)), &
        (strings(k)(:lengths(k)), j = 1, trips(5, k)), k = 1, n)
    else
      write (*, spec, iostat=status) ((ints(k), j = 1, trips(1, k)), (reals(k), j = 1, trips(2, k)), &
        (pairs(k), j = 1, trips(3, k)), (flags(k), j = 1, trips(4, k)), &
        (strings(k)(:lengths(k)), j = 1, trips(5, k)), k = 1, n)
    end if
  end subroutine

  ! Runs READ statements on a file until one fails, and prints a line for each item.
  subroutine read_case(path)
    character(len=*), intent(in) :: path
    integer :: unit, statements, statement, j, k
    read (*, *) statements
    open (newunit=unit, file=path, action='read')
    do statement = 1, statements
      call take_items()
      if (status /= 0) cycle
      read (unit, *, iostat=status) ((ints(k), j = 1, trips(1, k)), (reals(k), j = 1, trips(2, k)), &
        (pairs(k), j = 1, trips(3, k)), (flags(k), j = 1, trips(4, k)), (strings(k), j = 1, trips(5, k)), k = 1, n)
      if (status /= 0) cycle
      do k = 1, n
        if (trips(1, k) == 1) write (*, '(I0)') ints(k)
        if (trips(2, k) == 1) write (*, '(I0)') transfer(reals(k), 0_int64)
        if (trips(3, k) == 1) write (*, '(I0,1X,I0)') transfer(pairs(k), [0_int64])
        if (trips(4, k) == 1) write (*, '(L1)') flags(k)
        if (trips(5, k) == 1) write (*, '(A)') trim(strings(k))
      end do
    end do
    close (unit)
  end subroutine
end program
