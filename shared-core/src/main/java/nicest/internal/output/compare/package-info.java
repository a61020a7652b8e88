/** Compares a map with another of the same sky, on one grid and at one beam. */
package nicest.internal.output.compare;
