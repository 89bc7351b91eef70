// The layout of WebAssembly memory, read by both TypeScript and AssemblyScript.
//
// A slice is four doubles: one column of four real rows. A complex column is two slices, its real parts and then its
// imaginary parts. A panel is those four rows across the matrix, slice after slice. A tile is four columns of a panel.
//
//           tile 0    tile 1    tile 2
//  panel 0  0 4 8 c
//           1 5 9 d
//           2 6 a e                          Both factors of a product are panels, so the
//           3 7 b f                          microkernel reads each straight through memory.
//  panel 1  . . . .   . . . .
//  panel 2  . . . .   . . . .   . . . .
//
// Memory starts with a header and a directory of the panels, in 32-bit words. The panels follow.

/** Rows in a panel, columns in a tile, and doubles in a slice. */
export const SIDE = 4;

/** The word that holds the doubles in an entry: 1 for real data, 2 for complex. */
export const WIDTH = 256; // The compiler keeps the first kilobyte unused, which lets it fold offsets into addresses.

/** The word where the directory starts, and the words in each panel's entry. */
export const DIRECTORY = 260;
export const ENTRY_LENGTH = 4;

/** In an entry: the index of the double where tile 0 starts, or would start if the panel reached that far. */
export const ORIGIN = 0;
/** In an entry: the panel holds the tiles from FIRST up to END. */
export const FIRST = 1;
export const END = 2;
/** In the entry of a panel outside the triangle: the index of a free panel's first double, one for each group. */
export const SCRATCH = 3;

// The general kernels use the same memory in another way. After the header come packed panels, then whole matrices.

/** The words where the three views of C += A B are described. B is described transposed. */
export const VIEW_A = 260;
export const VIEW_B = 268;
export const VIEW_C = 276;

/** In a view: the index of the double for entry (0, 0), the steps in doubles, and the rest as in a `General`. */
export const START = 0;
export const DOWN = 1;
export const ACROSS = 2;
export const ROWS = 3;
export const COLUMNS = 4;
export const BELOW = 5;
export const ABOVE = 6;
/** In a view: −1 if it is conjugated, or else 1. */
export const IM_SIGN = 7;

/** The index of the four doubles where a complex dot product, or four real ones, leave their sums. */
export const SUMS = 144;

/** The most doubles in a packed row: a panel of B then stays in the first-level cache. */
export const PACKED_DEPTH = 256;
/** The panels of A that are packed together: they stay in the second-level cache. */
export const PRODUCT_GROUP = 16;
/** The most rows, and the most columns, of C in one sweep. */
export const PRODUCT_SPAN = 1024;

/** Indices of doubles: packed B, then a slot for each group, with a strip of C's tiles and packed A. */
export const PACKED_B = 152;
export const SLOTS = PACKED_B + PRODUCT_SPAN * PACKED_DEPTH;
export const STRIP_LENGTH = PRODUCT_GROUP * SIDE * SIDE * 2;
export const SLOT_LENGTH = STRIP_LENGTH + PRODUCT_GROUP * SIDE * PACKED_DEPTH;

/** The index of the first double that is free for matrices. */
export const MATRICES = SLOTS + (PRODUCT_SPAN / (SIDE * PRODUCT_GROUP)) * SLOT_LENGTH;
