/** What the stars show together: the footprint, outliers, holes and the foreground. */
package nicest.internal.science.field;
