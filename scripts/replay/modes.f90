! Vibrations of a chain: modes in a range of frequencies, a fit to the first, and the stable part of a damped system.
program modes
  implicit none
  integer, parameter :: n = 6
  double precision :: a(n,n), q(n,n), t(n,n), w(n), wi(n), z(n,2), b(n), tau(n), work(200)
  integer :: iwork(5*n), ifail(n), i, j, m, sdim, info
  logical :: chosen(n), bwork(n)
  logical, external :: stable

  call chain(a, 0d0)
  call dsyevx('V', 'V', 'L', n, a, n, 0d0, 1d0, 0, 0, 0d0, m, w, z, n, work, 200, iwork, ifail, info)
  write (*, '(I2,2ES24.15)') m, w(1:m)

  ! What is only room for results holds numbers that the port does not have.
  call random_number(q)
  call random_number(b)
  q(:,1:2) = z
  call dgeqrf(n, 2, q, n, tau, work, 200, info)
  call dorgqr(n, n, 2, q, n, tau, work, 200, info)
  b(1:2) = [1d0, 2d0]
  call dgels('T', n, 2, 1, z, n, b, n, work, 200, info)
  write (*, '(3ES24.15)') q(:,n), b

  call chain(t, 1.5d0)
  call dgees('V', 'S', stable, n, t, n, sdim, w, wi, q, n, work, 200, bwork, info)
  chosen = [(j == 2, j = 1, n)]
  call dtrevc('R', 'S', chosen, n, t, n, z, 1, z, n, 2, m, work, info)
  write (*, '(2I2,6L2)') sdim, m, chosen
  write (*, '(3ES24.15)') z
  call dgesvd('N', 'N', n, n, t, n, w, z, 1, z, 1, work, 200, info)
  write (*, '(3ES24.15)') w
contains
  subroutine chain(k, drift)
    double precision :: k(n,n), drift
    k = 0
    do i = 1, n
      k(i,i) = 2 - drift * i / 2
      if (i < n) k(i+1,i) = -1 - drift
      if (i < n) k(i,i+1) = -1 + drift
    end do
  end subroutine
end program

logical function stable(re, im)
  double precision :: re, im
  stable = re < 0
end function
