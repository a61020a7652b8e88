/** Maps made a piece at a time, for wide fields, HEALPix, and stars that do not fit in memory. */
package nicest.internal.science.tiles;
