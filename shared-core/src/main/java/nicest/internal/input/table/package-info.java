/** Tables and their cells, whatever they were read from. */
package nicest.internal.input.table;
