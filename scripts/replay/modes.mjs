// The port of modes.f90.
import { box, dgees, dgels, dgeqrf, dgesvd, dorgqr, dsyevx, dtrevc, realArray } from 'lapack-dropin';
import { write } from 'lapack-dropin/io';

const n = 6;
const [q, z, w, wi, b, tau] = [[n, n], [n, 2], [n], [n], [n], [n]].map((bounds) => realArray(...bounds));
const [m, sdim, info] = [box(0), box(0), box(0)];

function chain(drift) {
  const k = realArray(n, n);
  for (let i = 1; i <= n; i++) {
    k.set(i, i, 2 - (drift * i) / 2);
    if (i < n) k.set(i + 1, i, -1 - drift);
    if (i < n) k.set(i, i + 1, -1 + drift);
  }
  return k;
}

dsyevx('V', 'V', 'L', n, chain(0), n, 0, 1, 0, 0, 0, m, w, z, n, null, 200, null, new Int32Array(n), info);
write(6, '(I2,2ES24.15)', m.value, w.section([1, m.value]));

q.section(':', [1, 2]).assign(z);
dgeqrf(n, 2, q, n, tau, null, 200, info);
dorgqr(n, n, 2, q, n, tau, null, 200, info);
b.data.set([1, 2]);
dgels('T', n, 2, 1, z, n, b, n, null, 200, info);
write(6, '(3ES24.15)', q.section(':', n), b);

const t = chain(1.5);
dgees('V', 'S', (re) => re < 0, n, t, n, sdim, w, wi, q, n, null, 200, null, info);
const chosen = Array.from({ length: n }, (_, j) => j === 1);
dtrevc('R', 'S', chosen, n, t, n, null, 1, z, n, 2, m, null, info);
write(6, '(2I2,6L2)', sdim.value, m.value, ...chosen);
write(6, '(3ES24.15)', z);
dgesvd('N', 'N', n, n, t, n, w, null, 1, null, 1, null, 200, info);
write(6, '(3ES24.15)', w);
