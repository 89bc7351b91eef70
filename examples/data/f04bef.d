Pascal's matrix, for f04bef
  5  2                         : N, NRHS

    1     1     1     1     1
          2     3     4     5
                6    10    15
                     20    35
                           70  : upper triangle of A

    1    15
    3    35
    9    70
   22   126
   46   210                    : B, row by row
