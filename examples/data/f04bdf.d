A real symmetric positive definite system, for f04bdf
    4      2                   : order, right-hand sides

    4.16  -3.12   0.56  -0.10
           5.03  -0.83   1.18
                  0.76   0.34
                         1.18  : upper triangle of A, row by row

    8.70   8.30
  -13.35   2.13
    1.89   1.61
   -4.14   5.00                : B, row by row
