/** Measures the reddening law on the stars themselves. */
package nicest.internal.science.law;
