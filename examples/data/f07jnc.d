A complex Hermitian positive definite tridiagonal system, for f07jnc
    4      1                        : order, right-hand sides

    16  41  46  21                  : diagonal of A
    (16,16)  (18,-9)  (1,-4)        : subdiagonal of A

    (64, 16)
    (93, 62)
    (78,-80)
    (14,-27)                        : B, row by row
