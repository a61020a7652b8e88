/** Turns the bytes of one cell of a text table into its value. */
package nicest.internal.input.cells;
