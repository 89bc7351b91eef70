A real positive definite tridiagonal system, for f04bgf
   5     2                      : order, right-hand sides

   4.0  10.0  29.0  25.0   5.0  : diagonal of A
  -2.0  -6.0  15.0   8.0        : subdiagonal of A

   6.0  10.0
   9.0   4.0
   2.0   9.0
  14.0  65.0
   7.0  23.0                    : B, row by row
