/** From the columns of a table to a catalogue, with the cuts that were asked for. */
package nicest.internal.input.catalogue;
