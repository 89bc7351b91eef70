import { spawnSync } from 'node:child_process';

test('estimates keep nothing of size N on the JavaScript heap', () => {
  const program = `
    const { box, f04bff } = require('lapack-dropin');
    const n = 1e7, rcond = box(0), ifail = box(1);
    f04bff('U', n, 0, 1, new Float64Array(n).fill(4), 1, new Float64Array(n).fill(1), n, rcond, box(0), ifail);
    console.log(ifail.value, rcond.value.toFixed(6));`;
  const child = spawnSync(process.execPath, ['--max-old-space-size=64', '--eval', program], { encoding: 'utf8' });
  expect([child.status, child.stdout]).toEqual([0, '0 1.000000\n']);
});
