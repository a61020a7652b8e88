/** Artificial surveys behind known clouds. */
package nicest.internal.experiment.simulate;
