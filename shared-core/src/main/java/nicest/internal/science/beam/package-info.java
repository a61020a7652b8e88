/** The stars around a point of the sky, and their spatial weights. */
package nicest.internal.science.beam;
