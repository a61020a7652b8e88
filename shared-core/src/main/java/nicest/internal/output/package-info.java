/** What a run writes, and the checks that keep it from overwriting what it reads. */
package nicest.internal.output;
