/** The formats of table files. */
package nicest.internal.input.format;
