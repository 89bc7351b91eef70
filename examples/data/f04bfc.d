A real symmetric positive definite band system, for f04bfc
    4      1      2            : order, diagonals on each side, right-hand sides
    Nag_Upper                  : which triangle follows

    5.49   2.68
           5.63  -2.39
                  2.60  -2.22
                         5.17  : its band, row by row

   22.09   5.10
    9.31  30.81
   -5.24 -25.82
   11.83  22.90                : B, row by row
