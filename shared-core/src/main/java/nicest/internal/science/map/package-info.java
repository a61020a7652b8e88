/** A finished map and its planes. */
package nicest.internal.science.map;
