/** Sending maps to other programs, over the host's own SAMP connection. */
package nicest.internal.output.samp;
