/** Simulates a deep field of a space camera, with fluxes and with galaxies. */
package nicest.internal.experiment.deep;
