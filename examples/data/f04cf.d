A complex Hermitian positive definite band system, for f04cf
    4      1      2                   : order, diagonals on each side, right-hand sides

    (9.39,0)  ( 1.08,-1.73)
    (1.69,0)  (-0.04, 0.29)
    (2.65,0)  (-0.33, 2.24)
    (2.17,0)                          : upper band of A, row by row

    (-12.42,68.42)  (54.30,-56.56)
    ( -9.93, 0.88)  (18.32,  4.76)
    (-27.30,-0.01)  (-4.40,  9.97)
    (  5.31,23.63)  ( 9.43,  1.41)    : B, row by row
