/** What is done with a finished map: its charts, measuring, comparing and saving. */
package nicest.internal.ui.gui.result;
