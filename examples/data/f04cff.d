A Hermitian positive definite band system, for f04cff
  4  2  2                                : N, KD, NRHS

(  8,  0) (  2, -1) (  0,  1)
          (  8,  0) (  2, -1) (  0,  1)
                    (  8,  0) (  2, -1)
                              (  8,  0)  : upper band of A

(  9,  1) ( 19, -4)
(  1, 10) ( 17,  3)
(-10, -1) ( 22,  7)
( -1, -9) ( -9, 18)                      : B, row by row
