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
