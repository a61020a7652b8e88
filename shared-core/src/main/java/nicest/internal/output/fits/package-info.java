/** Maps as FITS images, through nom-tam-fits. No other package sees that library. */
package nicest.internal.output.fits;
