/**
 * NICEST inside TOPCAT and STILTS. Users name the public classes here in system properties, scripts
 * and saved sessions.
 */
package nicest.topcat;
