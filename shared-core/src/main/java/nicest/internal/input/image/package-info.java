/** Reads FITS images: saved maps, and grids to match. */
package nicest.internal.input.image;
