/** From stars to pixels, on a grid or in HEALPix, one tile of stars at a time. */
package nicest.internal.science.smooth;
