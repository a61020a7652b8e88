/**
 * Every setting, declared once. The declarations drive the command line and its help, the hosts'
 * commands, the form, saved settings, the FITS header and the reference page.
 */
package nicest.internal.settings;
