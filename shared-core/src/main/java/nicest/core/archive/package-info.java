/** Fetching 2MASS from VizieR. */
package nicest.core.archive;
