/** The form: the tables, their columns and the settings, kept for each table. */
package nicest.internal.ui.gui.form;
