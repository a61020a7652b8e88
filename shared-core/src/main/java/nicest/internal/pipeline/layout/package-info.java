/** Chooses a map's pixels, and checks that they fit in memory. */
package nicest.internal.pipeline.layout;
