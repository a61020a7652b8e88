/** Writes tables so that other programs read them back. */
package nicest.internal.output.table;
