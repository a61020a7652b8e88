/** From tables to an extinction for each star. */
package nicest.internal.pipeline.stars;
