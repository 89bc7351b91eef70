// The layout of WebAssembly memory, read by both TypeScript and AssemblyScript.
//
// A slice is one column of a few rows, in four doubles: four real rows, or two complex rows as re, re, im, im.
// A panel is those rows across the matrix, slice after slice. A tile is a square piece of a panel.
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

/** Doubles in a slice. */
export const SLICE = 4;

/** In a complex slice, how many doubles an imaginary part lies from its real part. */
export const IMAGINARY = 2;

/** The word that holds the number of rows in a panel: 4 for real data, 2 for complex. */
export const SIDE = 256; // The compiler keeps the first kilobyte unused, which lets it fold offsets into addresses.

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
