/** Finds the rows of a text table on all cores, and converts a cell only when it is asked for. */
package nicest.internal.input.text;
