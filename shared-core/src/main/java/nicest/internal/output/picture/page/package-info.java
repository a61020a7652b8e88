/** What pictures are drawn on: the screen, and PDF, SVG and PNG files. */
package nicest.internal.output.picture.page;
