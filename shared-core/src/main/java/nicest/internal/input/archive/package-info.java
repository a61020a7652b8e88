/** Fetching 2MASS from VizieR. */
package nicest.internal.input.archive;
