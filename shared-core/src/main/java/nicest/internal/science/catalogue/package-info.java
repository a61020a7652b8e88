/** Stars as primitive arrays, the bands they were measured in, and how dust dims each band. */
package nicest.internal.science.catalogue;
