/** The manual, read from the jar. */
package nicest.internal.ui.gui.help;
