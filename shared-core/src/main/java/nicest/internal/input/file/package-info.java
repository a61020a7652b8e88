/** Finds, opens and writes table files. */
package nicest.internal.input.file;
