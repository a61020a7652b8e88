/** The experiments of Lombardi 2009, A&amp;A 493, 735, run through the pipeline. */
package nicest.internal.experiment.validate;
