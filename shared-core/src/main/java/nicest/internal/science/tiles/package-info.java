/** A field's stars, in one index or in a store from which tiles are fetched. */
package nicest.internal.science.tiles;
