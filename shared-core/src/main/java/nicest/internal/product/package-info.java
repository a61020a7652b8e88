/** A finished map with its recipe, and the words for its planes. */
package nicest.internal.product;
