/** Runs the stages in order, choosing what the settings leave open and reporting each choice. */
package nicest.internal.pipeline;
