/** From a map to the numbers that people publish: masses, areas, distributions and peaks. */
package nicest.internal.output.measure;
