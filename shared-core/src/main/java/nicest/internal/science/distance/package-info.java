/** Measures a cloud's distance from where the stars begin to show its extinction. */
package nicest.internal.science.distance;
