A Hermitian positive definite tridiagonal system, for f04cgf
  4  2                         : N, NRHS

    4     5     6     7        : diagonal of A

(  1, -1) (  2,  1) ( -1, -2)  : subdiagonal of A

( 10,  4) (  6,  2)
(  2, -3) ( 17, -4)
(-20, -1) ( 18, 10)
( 10, 20) ( 25, -6)            : B, row by row
