/** The command line. Results go to standard output; progress and warnings to standard error. */
package nicest.internal.ui.cli;
