/** The map on show, the maps kept beside it, and drawing on them. */
package nicest.internal.ui.gui.view;
