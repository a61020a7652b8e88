/**
 * Geometry on the sphere. Positions are ICRS unit vectors, so nothing wraps and no pole is special.
 */
package nicest.internal.science.sky;
