A beam's stiffness matrix, for f04bff
  6  2  2                            : N, KD, NRHS

    6    -4     1
          6    -4     1
                6    -4     1
                      6    -4     1
                            6    -4
                                  6  : upper band of A

    1    11
   -1   -15
    1    16
    1   -16
   -1    15
    1   -11                          : B, row by row
