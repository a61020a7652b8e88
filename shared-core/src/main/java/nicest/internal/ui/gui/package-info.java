/**
 * The window that both plugins show. A plugin fits it to its program by implementing {@link
 * nicest.internal.ui.gui.Host}.
 */
package nicest.internal.ui.gui;
