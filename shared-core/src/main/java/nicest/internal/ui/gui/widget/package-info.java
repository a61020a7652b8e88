/** The window's plain parts: controls, fields for settings, messages and background work. */
package nicest.internal.ui.gui.widget;
