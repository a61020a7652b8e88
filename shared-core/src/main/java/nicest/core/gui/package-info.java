/**
 * The window that both plugins show. A plugin fits it to its program by implementing {@link
 * nicest.core.gui.Host}.
 */
package nicest.core.gui;
