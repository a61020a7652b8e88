/** Regions of the sky, as typed, drawn or read from DS9's files. */
package nicest.internal.science.region;
