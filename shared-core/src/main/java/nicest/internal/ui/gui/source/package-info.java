/** The stars that a host offers, and the maps made from them. */
package nicest.internal.ui.gui.source;
