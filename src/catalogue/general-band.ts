// General systems in band storage.
import { BandLu } from '../lu/band.js';
import { create, type Words } from './declare.js';
import { con, familyRoutines, rfs, sv, tf2, trf, trs, type Contents, type Suffix, type Task } from './family.js';
import { equ, LuFamily, rowPivots, svxWithGrowth } from './general.js';
import type { Routine, Term } from './model.js';
import * as words from './words.js';
import { band, dimension, inOut, input, leading, type Details } from './words.js';

/** Where each kind of array has its entries. */
const LAYOUTS: Record<Contents, string> = {
  matrix: 'A(i,j) is in row KU+1+i−j of column j.',
  factor: 'U and the multipliers of L have entry (i,j) in row KL+KU+1+i−j of column j.',
  both: 'Entry (i,j) is in row KL+KU+1+i−j of column j. The first KL rows are room for U, and need not be set.',
};

export class GeneralBandFamily extends LuFamily {
  readonly letters = 'gb';
  readonly f07 = 'b';
  readonly subject = `a ${this.t.word} band matrix A`;

  sizes(task: Task): Words {
    return {
      ...(task === 'trf' || task === 'equ' ? { m: words.rows, n: words.columns } : { n: words.order }),
      kl: dimension('The number of subdiagonals'),
      ku: dimension('The number of superdiagonals'),
    };
  }

  array(suffix: Suffix): string {
    return `a${suffix}b`;
  }

  arrays(task: Task, contents: Contents, suffix: Suffix, details?: Details, remark = ''): Words {
    const m = this.sizes(task).m ? 'm' : 'n';
    const name = this.array(suffix);
    const text = this.text(contents, 'band of A', 'pair L and U', ` ${LAYOUTS[contents]}${remark}`);
    if (contents === 'matrix')
      return { [name]: input(band(m, 'n', 'kl', 'ku'), text, details), [`ld${name}`]: leading };
    const shape = { ...band(m, 'n', 'kl', 'kl + ku'), ...(contents === 'both' && { read: { above: 'ku' } }) };
    return {
      [name]: (contents === 'both' ? inOut : input)(shape, text, details),
      [`ld${name}`]: { ...leading, rules: [{ holds: '$ >= 2 * kl + ku + 1' }] },
      ipiv: rowPivots(m === 'n' ? m : 'min(m, n)', contents, details, remark),
    };
  }

  factorization(_task: Task, suffix: Suffix): Term {
    return create(BandLu, this.array(suffix), 'ipiv');
  }

  /** Less than full storage needs, but with the pivot growth in the same place. */
  override workspace(task: Task): Words {
    const lengths = words.estimatorWorkspace(this.t);
    const list = Object.entries(super.workspace(task));
    return Object.fromEntries(list.map(([name, word]) => [name, word && { ...word, shape: lengths[name]?.shape }]));
  }
}

export const GENERAL_BAND: Routine[] = familyRoutines(
  (t) => new GeneralBandFamily(t),
  [sv, svxWithGrowth, trf, tf2, trs, con, rfs, equ],
);
