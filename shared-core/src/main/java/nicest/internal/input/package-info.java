/** What a run reads. */
package nicest.internal.input;
