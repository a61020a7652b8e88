/**
 * The plugin proper: Aladin's planes in, overlays out. It is internal, and lives in the inner jar.
 */
package nicest.aladin.inner;
