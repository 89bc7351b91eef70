A Hermitian positive definite system, for f04cdf
  3  2                         : N, NRHS

(  6,  0) (  1, -2) (  2,  1)
          (  7,  0) ( -1,  1)
                    (  5,  0)  : upper triangle of A

( 16, 11) ( 13, -2)
(-10, 21) (  4, 11)
( 21, -5) (  0, -8)            : B, row by row
