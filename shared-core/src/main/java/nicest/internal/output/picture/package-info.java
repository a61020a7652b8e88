/** Draws maps and charts with Java 2D. It needs no display. */
package nicest.internal.output.picture;
