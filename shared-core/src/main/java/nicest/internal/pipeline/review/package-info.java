/** Sums up a finished map, and warns of what could mislead in it. */
package nicest.internal.pipeline.review;
