/**
 * The few classes that Aladin loads at start-up. Everything else is in an inner jar that is opened
 * on first use, so nothing here may refer to it.
 */
package nicest.aladin;
