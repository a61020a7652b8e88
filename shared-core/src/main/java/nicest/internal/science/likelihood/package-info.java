/** Judges each star by its whole likelihood, in the light of the stars around it. */
package nicest.internal.science.likelihood;
