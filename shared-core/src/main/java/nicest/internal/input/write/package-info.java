/** Writes table files that other programs can read back. */
package nicest.internal.input.write;
