/** Artificial surveys behind known clouds. */
package nicest.core.simulate;
